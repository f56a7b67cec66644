package org.orthoscope.procedure;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.filing.Filing;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;

/**
 * One recording of live video, which belongs to the procedure in which it began.
 *
 * <p>It is raw, and is filed with its calibration. So it can be measured later, and is corrected when it is played or
 * exported. It is listed from its first moment, which keeps it in its procedure through a crash. It ends with the
 * procedure, and when anything that it was filed with stops being true.
 */
public final class RunningRecording implements Belonging {
    /** A recording that someone forgot must not hold its procedure open for the next patient. */
    static final Duration BUSY_FOR = Duration.ofHours(1);

    /**
     * How it ended.
     *
     * @param receipt tells when its length is in the registry
     * @param skipped frames that came faster than they could be encoded
     * @param trouble why it stopped by itself
     */
    public record Outcome(Taking taking, int frames, int skipped, Receipt receipt, Optional<String> trouble) {}

    private final Frame first;
    private final AssessedFrame assessed;
    private final Recorder recorder;
    private final UUID uid;
    private final CompletionStage<Outcome> outcome;
    private Signal last;
    private volatile long lastNanos;
    private volatile Optional<String> interruption = Optional.empty();

    private RunningRecording(ProcedureRoom room, Capture capture, Frame newest, Path file, Taking taking) {
        first = new Frame(newest.source(), newest.picture(), System.nanoTime());
        assessed = capture.frame();
        uid = taking.uid();
        last = newest;
        lastNanos = first.receivedNanos();
        room.file(capture.procedure(), opening -> new Filing.Video(opening, taking, Optional.empty()));
        recorder = Recorder.startRaw(file, first, taking.uid());
        outcome = recorder.ended().thenApply(result -> {
            Duration length = result.frames() == 0
                    ? Duration.ZERO
                    : Duration.ofNanos(lastNanos - first.receivedNanos()).plusMillis(1);
            Receipt receipt =
                    room.file(capture.procedure(), opening -> new Filing.Video(opening, taking, Optional.of(length)));
            capture.procedure().disown(this);
            return new Outcome(
                    taking,
                    result.frames(),
                    result.skipped(),
                    receipt,
                    result.failure().or(() -> interruption));
        });
    }

    /**
     * Starts at once. Feed it with {@link #hear}.
     *
     * @param newest a live frame, and {@code assessed} its assessment
     */
    public static RunningRecording start(
            ProcedureRoom room, Frame newest, AssessedFrame assessed, Instant now, Path home) {
        if (!(assessed.origin() instanceof Origin.Live)) {
            throw new IllegalArgumentException("Only live video is recorded");
        }
        // The frame on show may be a frozen one.
        Capture capture = room.capture(assessed.at(now));
        Taking taking = capture.frame().taking(UUID.randomUUID());
        var recording = new RunningRecording(room, capture, newest, Recording.file(home, taking.uid()), taking);
        if (!capture.procedure().own(RunningRecording.class, recording)) {
            recording.suspend();
        }
        return recording;
    }

    /** Takes the feed's signals, on one thread. */
    public void hear(Signal signal, Setup setup) {
        FrameSize size = first.picture().size();
        if (!signal.origin().equals(Optional.of(first.source()))) {
            interrupt("the source changed");
        } else if (!isSameOptics(setup)) {
            interrupt("the scope or its calibration changed");
        } else if (signal instanceof Frame frame && !frame.picture().size().equals(size)) {
            interrupt("the frame size changed");
        } else if (signal instanceof Frame frame && !frame.equals(last) && frame.receivedNanos() - lastNanos > 0) {
            offer(frame);
        } else if (signal instanceof Signal.Lost && last instanceof Frame) {
            // A player would otherwise show the last frame for as long as the signal was lost.
            offer(new Frame(first.source(), new Picture(size), System.nanoTime()));
        }
        last = signal;
    }

    public void stop() {
        recorder.stop();
    }

    /** Its name in the registry. */
    public UUID uid() {
        return uid;
    }

    /** When a live frame shows in the file. Negative for one that came before the start. */
    public Duration timeOf(Frame frame) {
        return Duration.ofNanos(frame.receivedNanos() - first.receivedNanos());
    }

    public Instant startedAt() {
        return assessed.takenAt();
    }

    /** Completes, on any thread, once the file is closed. */
    @Override
    public CompletionStage<Outcome> settled() {
        return outcome;
    }

    @Override
    public void suspend() {
        stop();
    }

    @Override
    public boolean isBusy(Instant now) {
        return now.isBefore(startedAt().plus(BUSY_FOR));
    }

    private void offer(Frame frame) {
        lastNanos = frame.receivedNanos();
        recorder.offer(frame);
    }

    private boolean isSameOptics(Setup setup) {
        return setup.scopeFor(assessed.simulated())
                        .map(Scope::serial)
                        .equals(assessed.scope().map(Scope::serial))
                && setup.calibrationFor(first.picture().size(), assessed.simulated())
                        .map(CalibrationRecord::id)
                        .equals(assessed.record().map(CalibrationRecord::id));
    }

    private void interrupt(String cause) {
        interruption = Optional.of("The recording stopped because " + cause + ".");
        stop();
    }
}
