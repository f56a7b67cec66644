package org.orthoscope.sweep.record;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.optics.Calibration;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.video.KeptFrames;
import org.orthoscope.sweep.view.WallView;

/** The frame that stands for a sweep in its procedure and its report. */
public final class KeyFrame {
    private KeyFrame() {}

    /** The best view of the narrowest section, or for a moving wall the frame nearest to its narrowest moment. */
    public static KeptFrames.Kept of(SweepStudy study, List<KeptFrames.Kept> frames, Calibration calibration)
            throws UnusableInput {
        if (study.outcome() instanceof SweptAirway airway) {
            return WallView.bestFor(
                            study.section(Part.NARROWING).orElseThrow(), WallView.of(airway, frames, calibration))
                    .map(WallView::frame)
                    .orElse(frames.get(0));
        }
        var moving = (MovingWall) study.outcome();
        double seconds = moving.breath().isEmpty() ? 0 : moving.narrowest().seconds();
        return Collections.min(
                frames,
                Comparator.comparingDouble(
                        frame -> Math.abs(moving.path().get(frame.view()).seconds() - seconds)));
    }

    /** Where the narrowest section lies in a frame. */
    public static Optional<Mark> outline(SweepStudy study, KeptFrames.Kept frame, Calibration calibration)
            throws UnusableInput {
        return study.outcome() instanceof SweptAirway airway
                ? WallView.of(airway, List.of(frame), calibration).stream()
                        .findFirst()
                        .flatMap(view ->
                                view.outline(study.section(Part.NARROWING).orElseThrow()))
                : Optional.empty();
    }

    /** The report of a sweep that is not kept in the registry. */
    public static Report report(
            Heading heading, SweepStudy study, List<KeptFrames.Kept> frames, Calibration calibration)
            throws UnusableInput {
        KeptFrames.Kept key = of(study, frames, calibration);
        return new Report(
                heading,
                study.onFrame(0, outline(study, key, calibration)),
                study.results(),
                calibration,
                Map.of(0L, key.raw()),
                true,
                Optional.of(new SweepChart(study).profile()));
    }
}
