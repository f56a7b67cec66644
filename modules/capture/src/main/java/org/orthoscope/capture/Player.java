package org.orthoscope.capture;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;

/** Plays a reel at its own pace, as the controls say. On a slow computer it plays every frame, and slows down. */
final class Player implements FrameReader {
    /** Lateness up to this is made up for, so that jitter does not add up. */
    private static final long CATCH_UP_NANOS = 100_000_000;

    private final Source source;
    private final Playback playback;
    private final Reel reel;
    private boolean started;

    /** The moment at which the reel's time was, or would have been, zero. */
    private long originNanos;

    Player(Source source, Playback playback, Reel reel) {
        this.source = source;
        this.playback = playback;
        this.reel = reel;
    }

    @Override
    public Optional<Frame> next() throws UnusableInput {
        Playback.Wishes wishes = playback.takeWishes();
        boolean moved = obey(wishes);
        long now = System.nanoTime();
        if (moved || wishes.paused()) {
            originNanos = now - 1000 * reel.micros();
        } else if (reel.nextMicros().isPresent()) {
            long lateNanos = now - originNanos - 1000 * reel.nextMicros().getAsLong();
            originNanos += Math.max(0, lateNanos - CATCH_UP_NANOS);
            moved = lateNanos >= 0 && reel.advance();
        }
        if (!moved) {
            return Optional.empty();
        }
        playback.reached(reel.micros(), reel.nextMicros().isEmpty());
        return Optional.of(new Frame(source, reel.picture(), System.nanoTime()));
    }

    /** Returns whether there is a frame to deliver for it. */
    private boolean obey(Playback.Wishes wishes) throws UnusableInput {
        boolean jump = !started || wishes.goalMicros().isPresent();
        if (jump) {
            reel.seek(wishes.goalMicros().orElse(playback.position().toNanos() / 1000));
            started = true;
        }
        for (int i = 0; i < wishes.steps(); i++) {
            reel.advance();
        }
        for (int i = 0; i > wishes.steps(); i--) {
            reel.seek(reel.micros() - 1);
        }
        return jump || wishes.steps() != 0;
    }

    @Override
    public void close() {
        reel.close();
    }
}
