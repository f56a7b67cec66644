package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Results;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.record.SweepStudy;

/** A sweep's results for people, rounded, and for programs, unrounded. */
record SweepOutput(SweepStudy study) {
    void print(PrintWriter out) {
        Results results = study.results();
        ResultsOutput.printValues(out, results);
        study.scale().ifPresent(scale -> out.println("Scale from " + scale.basis() + "."));
        results.notes().forEach(note -> out.println(note.text()));
    }

    Map<String, Object> json() {
        Results results = study.results();
        Map<String, Object> json = ResultsOutput.stenosis(results);
        json.put("narrowest", ResultsOutput.sizes(Part.NARROWING, results));
        json.put("normal", ResultsOutput.sizes(Part.NORMAL, results));
        json.put("wallMoves", study.outcome() instanceof MovingWall);
        json.put(
                "breath",
                study.outcome() instanceof MovingWall moving ? Optional.of(breath(moving)) : Optional.empty());
        json.put("notes", results.notes().stream().map(Note::text).toList());
        json.put("pathMm", study.scale().map(scale -> path(scale.mmPerUnit().value())));
        return json;
    }

    private List<Optional<List<Double>>> path(double mmPerUnit) {
        return study.outcome().path().stream()
                .map(view -> view.pose()
                        .map(pose -> pose.positionMm().times(mmPerUnit))
                        .map(at -> List.of(at.x(), at.y(), at.z())))
                .toList();
    }

    private static List<Map<String, Object>> breath(MovingWall moving) {
        return moving.breath().stream()
                .<Map<String, Object>>map(moment -> new TreeMap<>(Map.of(
                        "seconds", moment.seconds(), "areaPercent", ResultsOutput.intervalOf(moment.areaPercent()))))
                .toList();
    }
}
