package org.orthoscope.procedure.frames;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Playback;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.registry.CalibrationRecord;

/**
 * Assesses the frames of a feed, on one thread at a time.
 *
 * <p>It need not wait for the registry, which can be busy for seconds: video goes on meanwhile, marked as uncorrected.
 */
public final class FeedAssessor {
    private static final Correction LOADING =
            new Correction.Unavailable("Loading calibration", "The calibration is loading.");
    private static final Correction LOOKING_UP =
            new Correction.Unavailable("Looking it up", "Finding out whose recording this is.");
    private static final Correction RECORDED_WITHOUT =
            new Correction.Unavailable("No calibration", "No calibration applied when this was recorded.");

    /** A calibration, with the memory of where its field stop has lately been. */
    private record Loaded(Calibration calibration, FieldStopWatch stop) {}

    private final Background<CalibrationRecord, Loaded> calibrations;
    private final Background<Source, Origin> origins;

    /**
     * Makes one that never waits, and lets a passing instrument or flash raise no alarm about the field stop.
     *
     * @param loader runs the questions to the registry
     * @param onLoaded hears that a frame may now be assessed otherwise
     */
    public FeedAssessor(Records records, Executor loader, Runnable onLoaded) {
        this(records, loader, onLoaded, false);
    }

    private FeedAssessor(Records records, Executor loader, Runnable onLoaded, boolean eachAlone) {
        calibrations = new Background<>(
                record -> {
                    Calibration calibration = records.load(record);
                    return new Loaded(calibration, new FieldStopWatch(calibration, eachAlone));
                },
                loader,
                onLoaded);
        origins = new Background<>(source -> originOf(source, records), loader, onLoaded);
    }

    /** For work that turns every frame into millimetres: it waits for the registry, and judges each field stop alone. */
    public static FeedAssessor exacting(Records records) {
        return new FeedAssessor(records, Runnable::run, () -> {}, true);
    }

    /** A recording that is playing may have been moved, or its calibration revoked. */
    public void registryChanged() {
        origins.expire();
    }

    public AssessedFrame assess(Frame frame, Setup setup, Instant now) {
        Source source = frame.source();
        if (source.corrected()) {
            return unsettled(frame, now, Correction.Unavailable.DONE_EARLIER);
        }
        FrameSize size = frame.picture().size();
        Background.Answer<Origin> answer = source.live()
                ? new Background.Answer<>(Optional.<Origin>of(new Origin.Live()), Optional.empty())
                : origins.get(source);
        if (answer.value().isEmpty()) {
            return unsettled(
                    frame,
                    now,
                    answer.problem()
                            .<Correction>map(problem -> new Correction.Unavailable("Recording not known", problem))
                            .orElse(LOOKING_UP));
        }
        Origin origin = answer.value().get();
        if (origin instanceof Origin.Replay replay) {
            return corrected(
                    frame,
                    Assessment.in(
                            replay, source.playback().map(Playback::position).orElse(Duration.ZERO)),
                    () -> RECORDED_WITHOUT);
        }
        Instant takenAt = origin instanceof Origin.Foreign file ? file.modified() : now;
        return corrected(
                frame,
                Assessment.under(setup, origin, takenAt, size, source.simulated()),
                () -> setup.lack(size, source.simulated()));
    }

    private AssessedFrame corrected(Frame frame, Assessment assessment, Supplier<Correction> lack) {
        if (assessment.record().isEmpty()) {
            return assessment.of(frame.picture(), lack.get(), any -> false);
        }
        Background.Answer<Loaded> answer = calibrations.get(assessment.record().get());
        if (answer.value().isPresent() && assessment.follows()) {
            return assessment.of(frame.picture(), answer.value().get().stop().follow(frame));
        }
        Correction correction = answer.value()
                .<Correction>map(loaded -> new Correction.Ready(loaded.calibration()))
                .or(() ->
                        answer.problem().map(problem -> new Correction.Unavailable("Calibration unreadable", problem)))
                .orElse(LOADING);
        return assessment.of(
                frame.picture(),
                correction,
                any -> answer.value().orElseThrow().stop().hasMoved(frame));
    }

    private static AssessedFrame unsettled(Frame frame, Instant now, Correction why) {
        return new Assessment(
                        new Origin.Unsettled(),
                        now,
                        Optional.empty(),
                        Optional.empty(),
                        frame.source().simulated(),
                        List.of())
                .of(frame.picture(), why, any -> false);
    }

    /** A copy of a recording that is no longer of its size is just a file. */
    private static Origin originOf(Source source, Records records) throws UnusableInput {
        Optional<Origin.Replay> replay = source.recordingId().isPresent()
                ? records.replay(source.recordingId().get())
                : Optional.empty();
        return replay.filter(known -> known.calibration().stream()
                        .allMatch(record -> source.sizes().contains(record.frameSize())))
                .map(Origin.class::cast)
                .or(() -> source.file().map(StillFrames::originOf))
                .orElseGet(() -> new Origin.Foreign(source.id(), Instant.now()));
    }
}
