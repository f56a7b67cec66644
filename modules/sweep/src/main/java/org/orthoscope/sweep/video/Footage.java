package org.orthoscope.sweep.video;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Taking;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;

/**
 * A run that has had all its frames, and where they belong.
 *
 * @param procedure as it was when the sweep was started
 * @param recording the one that holds the frames; absent for a file of unknown origin
 * @param start the time of the first frame in it
 */
public record Footage(SweepRun run, OpenProcedure procedure, Optional<UUID> recording, Duration start) {

    /** Reads a stretch of a file. The capture is any of its frames. */
    public static Footage of(Stretch stretch, Capture capture, Progress progress) throws UnusableInput {
        AssessedFrame any = capture.frame();
        Optional<Taking> taking = any.origin() instanceof Origin.Replay replay
                ? Optional.of(replay.recording().taking())
                : Optional.empty();
        SweepRun run = SweepRun.start(
                new AssessedFrame(
                        stretch.firstFrame().picture(),
                        any.origin(),
                        taking.map(it -> it.at().plus(stretch.from())).orElse(any.takenAt()),
                        any.scope(),
                        any.record(),
                        any.correction(),
                        any.simulated(),
                        any.cautions()),
                false);
        return new Footage(run, capture.procedure(), taking.map(Taking::uid), stretch.feed(run, progress));
    }
}
