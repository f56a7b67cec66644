package org.orthoscope.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;

/** What {@code match} prints. */
record MatchReport(CtScan scan, Match match) {
    static MatchReport of(CtScan scan, AirwayTree tree, AssessedFrame assessed, Optional<Pose> start, Progress progress)
            throws UnusableInput {
        if (assessed.fieldStopMoved()) {
            return new MatchReport(scan, Match.None.FIELD_STOP_MOVED);
        }
        Picture frame = assessed.raw();
        var matcher = new Matcher(new Wall(scan.volume()), assessed.requireCalibration());
        return new MatchReport(
                scan,
                start.isPresent()
                        ? matcher.match(frame, start.get(), progress)
                        : matcher.search(frame, tree, progress));
    }

    /** Without a match the pose is null, so that no caller can take a guess for a position. */
    Map<String, Object> json() {
        Optional<Match.Found> found = match.found();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("matched", found.isPresent());
        json.put("pose", found.map(it -> PoseJson.of(it.pose())));
        json.put("confidence", found.map(Match.Found::confidence));
        json.put("marginMm", found.map(Match.Found::marginMm));
        json.put("marginDeg", found.map(Match.Found::marginDeg));
        json.put("reason", match instanceof Match.None none ? Optional.of(none.reason()) : Optional.empty());
        json.put("simulated", scan.series().simulated());
        json.put("warnings", scan.warnings());
        return json;
    }

    String headline() {
        return match instanceof Match.None none
                ? "No match. " + none.reason()
                : scan.series().simulated() ? "Matched, to a simulated CT" : "Matched";
    }

    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        match.found().ifPresent(found -> {
            facts.put("Position", words("%.1f", found.pose().positionMm()) + " mm");
            facts.put("Forward", words("%.3f", found.pose().forward()));
            facts.put("Up", words("%.3f", found.pose().up()));
            facts.put("Uncertainty", found.margins() + " (95%, if the airway has the shape that it had in the CT)");
            facts.put("Confidence", String.format(Locale.ROOT, "%.2f", found.confidence()));
        });
        return facts;
    }

    private static String words(String each, Vector3 vector) {
        return String.format(Locale.ROOT, String.join(", ", each, each, each), vector.x(), vector.y(), vector.z());
    }
}
