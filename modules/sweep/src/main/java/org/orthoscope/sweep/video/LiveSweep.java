package org.orthoscope.sweep.video;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.casebook.Recording;
import org.orthoscope.procedure.Belonging;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.RunningRecording;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.sweep.Coaching;
import org.orthoscope.sweep.Sweep;

/**
 * A sweep of live video, from one key press to the next. It is recorded as it goes. A recording that already runs in the
 * procedure serves for that, and goes on afterwards.
 */
public final class LiveSweep implements Belonging {
    /** Fewer frames a second than this lose the wall, or leave it thinly known. */
    private static final double LEAST_RATE = 8;

    private final Capture capture;
    private final Path file;
    private final Source source;
    private final RunningRecording recording;
    private final boolean ownsRecording;
    private final long startNanos = System.nanoTime();
    private final Backlog backlog = new Backlog(startNanos);
    private final CompletableFuture<Optional<String>> ended = new CompletableFuture<>();
    private volatile Coaching coaching = new Coaching(Coaching.Advice.TOO_LITTLE_TRAVEL, 0);
    private @Nullable SweepRun run;
    private Duration start = Duration.ZERO;
    private Optional<String> failure = Optional.empty();
    private int followed;
    private boolean gapped;
    private long lastNanos = startNanos;

    private LiveSweep(Capture capture, Source source, RunningRecording recording, boolean ownsRecording, Path home) {
        this.capture = capture;
        file = Recording.file(home, recording.uid());
        this.source = source;
        this.recording = recording;
        this.ownsRecording = ownsRecording;
    }

    /** Starts at once. Feed it with {@link #record} and {@link #follow}, each on a thread of its own. */
    public static LiveSweep start(ProcedureRoom room, Frame newest, AssessedFrame assessed, Instant now, Path home) {
        Capture capture = room.capture(assessed.at(now));
        Optional<RunningRecording> running = capture.procedure().owned(RunningRecording.class);
        var sweep = new LiveSweep(
                capture,
                newest.source(),
                running.orElseGet(() -> RunningRecording.start(room, newest, assessed, now, home)),
                running.isEmpty(),
                home);
        sweep.recording.settled().thenAccept(outcome -> sweep.end(outcome.trouble()));
        if (!capture.procedure().own(LiveSweep.class, sweep)) {
            sweep.suspend();
        }
        return sweep;
    }

    /** It is quick, and so misses no frame. */
    public void record(Signal signal, Setup setup) {
        if (ownsRecording) {
            recording.hear(signal, setup);
        }
        hear(signal);
    }

    /** Works through the frames that wait, which may take longer than a frame lasts. */
    public synchronized void follow(Signal signal) {
        hear(signal);
        try {
            boolean more = true;
            while (more && !ended.isDone()) {
                more = followOne();
            }
        } catch (UnusableInput refusal) {
            failure = Optional.of(String.valueOf(refusal.getMessage()));
            end(failure);
        }
    }

    private void hear(Signal signal) {
        if (ended.isDone()) {
            return;
        }
        if (!(signal instanceof Frame frame && frame.source().equals(source))) {
            end(Optional.of("The video was lost or changed during the sweep."));
        } else if (frame.receivedNanos() - startNanos >= Sweep.LONGEST.toNanos()) {
            stop();
        } else {
            backlog.offer(frame);
        }
    }

    /** Returns false if no frame waits. */
    private boolean followOne() throws UnusableInput {
        Frame frame = backlog.take().orElse(null);
        if (frame == null) {
            return false;
        }
        gapped |= followed > 0 && frame.receivedNanos() - lastNanos > Sweep.SAFE_GAP.toNanos();
        lastNanos = frame.receivedNanos();
        if (run == null) {
            run = SweepRun.start(capture.frame(), false);
            start = recording.timeOf(frame);
        }
        followed++;
        coaching = run.add(frame.picture(), recording.timeOf(frame).minus(start).toNanos() / 1e9);
        return true;
    }

    public Coaching coaching() {
        return coaching;
    }

    public void stop() {
        end(Optional.empty());
    }

    /** The listener hears, on any thread, when it has been stopped or has stopped by itself. */
    public void whenEnded(Runnable listener) {
        ended.minimalCompletionStage().thenRun(listener);
    }

    /** For a sweep that has ended. It follows the frames that still wait, and refuses a sweep that was broken off. If the computer
     * was too busy to follow it, the recording is read instead. */
    public synchronized Footage footage(Progress progress) throws UnusableInput {
        Optional<String> trouble =
                ended.getNow(Optional.of("The sweep is still running.")).or(() -> failure);
        if (trouble.isPresent()) {
            throw new UnusableInput(trouble.get() + " Nothing was measured.");
        }
        while (followOne()) {
            progress.step("Following the wall", 0);
        }
        if (run == null) {
            throw new UnusableInput(
                    "The sweep ended before its first frame. Withdraw the scope for a few seconds between the two presses.");
        }
        if (ownsRecording
                && (gapped || followed < LEAST_RATE * (lastNanos - startNanos) / 1e9)
                && recording.settled().toCompletableFuture().join().frames() > followed + 1) {
            SweepRun again = SweepRun.start(capture.frame(), false);
            return new Footage(
                    again,
                    capture.procedure(),
                    Optional.of(recording.uid()),
                    Stretch.of(Sources.video(file), start, Optional.empty()).feed(again, progress));
        }
        return new Footage(run, capture.procedure(), Optional.of(recording.uid()), start);
    }

    @Override
    public void suspend() {
        end(Optional.of("The procedure ended during the sweep. Its recording is kept, and can be swept as it plays."));
    }

    private void end(Optional<String> trouble) {
        if (ended.complete(trouble)) {
            capture.procedure().disown(this);
            if (ownsRecording) {
                recording.stop();
            }
        }
    }
}
