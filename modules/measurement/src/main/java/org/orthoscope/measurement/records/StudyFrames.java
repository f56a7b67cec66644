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
    private StudyFrames() {}

    /** Takes the study's frames by their numbers. Any others among them are ignored. */
    public static Study apply(Study study, Map<Long, AssessedFrame> frames) {
        Set<Long> moved = new HashSet<>();
        List<String> cautions = new ArrayList<>();
        for (long number : study.frames()) {
            AssessedFrame frame = Objects.requireNonNull(frames.get(number));
            cautions.addAll(frame.cautionLines());
            if (frame.fieldStopMoved()) {
                moved.add(number);
            }
        }
        return study.withMoreCautions(cautions).withStops(study.stops().nowMovedIn(moved));
    }
}
