package org.orthoscope.capture;

import java.time.Duration;
import java.util.OptionalLong;

/** The controls of a source that plays from a file. Any thread may use them, and none of them waits. */
public final class Playback {
    private final Duration length;
    private boolean paused;
    private boolean ended;
    private long positionMicros;
    private OptionalLong goalMicros = OptionalLong.empty();
    private int steps;

    /** What the user has asked for since the player last looked. */
    record Wishes(OptionalLong goalMicros, int steps, boolean paused) {}

    Playback(Duration length) {
        this.length = length;
    }

    public Duration length() {
        return length;
    }

    /** The time of the frame that was delivered last. */
    public synchronized Duration position() {
        return Duration.ofNanos(1000 * positionMicros);
    }

    /** True also once the last frame is reached. */
    public synchronized boolean paused() {
        return paused;
    }

    /** Playing on from the end starts again. */
    public synchronized void setPaused(boolean pause) {
        if (!pause && ended && goalMicros.isEmpty()) {
            seek(Duration.ZERO);
        }
        paused = pause;
    }

    /** Goes to the frame that shows at a time. */
    public synchronized void seek(Duration time) {
        goalMicros = OptionalLong.of(time.toNanos() / 1000);
        steps = 0;
    }

    /** Pauses, and moves by a number of frames: backwards if it is negative. */
    public synchronized void step(int frames) {
        paused = true;
        steps += frames;
    }

    synchronized Wishes takeWishes() {
        var wishes = new Wishes(goalMicros, steps, paused);
        goalMicros = OptionalLong.empty();
        steps = 0;
        return wishes;
    }

    synchronized void reached(long micros, boolean last) {
        positionMicros = micros;
        ended = last;
        paused |= last;
    }
}
