package org.orthoscope.measurement.records;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.orthoscope.measurement.Study;
import org.orthoscope.procedure.frames.AssessedFrame;

/** The one way in which what is known of its frames gets into a study, for windows and commands alike. */
public final class StudyFrames {
    private static final String RECOUPLED =
            "The telescope was shifted, turned or zoomed between the frames, or its notch is hidden in one. A measurement needs one coupling in all its frames.";

    private StudyFrames() {}

    /** Takes the study's frames by their numbers. Any others among them are ignored. The narrowing's calibration serves them all. */
    public static Study apply(Study study, Map<Long, AssessedFrame> frames) {
        Set<Long> moved = new HashSet<>();
        List<String> cautions = new ArrayList<>();
        AssessedFrame first =
                Objects.requireNonNull(frames.get(study.narrowing().frame()));
        for (long number : study.frames()) {
            AssessedFrame frame = Objects.requireNonNull(frames.get(number));
            cautions.addAll(frame.cautionLines());
            boolean recoupled = !first.fieldStopMoved() && !frame.fieldStopMoved() && !first.sharesCouplingWith(frame);
            if (recoupled) {
                cautions.add(RECOUPLED);
            }
            if (frame.fieldStopMoved() || !first.sharesCouplingWith(frame)) {
                moved.add(number);
            }
        }
        return study.withMoreCautions(cautions).withStops(study.stops().nowMovedIn(moved));
    }
}
