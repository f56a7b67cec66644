package org.orthoscope.sweep.record;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweptAirway;

/** Lays a sweep out as a chart, for its window and its report. */
public record SweepChart(SweepStudy study) {

    public Profile profile() {
        return study.measures().map(this::areas).orElseGet(() -> breath((MovingWall) study.outcome()));
    }

    /** The distance along a rigid airway that a place on the horizontal axis stands for. */
    public double alongAt(double x) {
        return origin() + x / perUnit();
    }

    private Profile areas(SweepMeasures measures) {
        List<List<Profile.Sample>> stretches = new ArrayList<>();
        stretches.add(new ArrayList<>());
        for (int i = 0; i < airway().sections().size(); i++) {
            double x = xOf(i);
            measures.area(i)
                    .ifPresentOrElse(
                            area -> stretches.get(stretches.size() - 1).add(Profile.Sample.of(x, area)),
                            () -> stretches.add(new ArrayList<>()));
        }
        Map<Part, Double> marks = new EnumMap<>(Part.class);
        for (Part part : List.of(Part.NARROWING, Part.NORMAL)) {
            study.section(part).ifPresent(section -> marks.put(part, xOf(section)));
        }
        boolean scaled = study.scale().isPresent();
        String ratio = marks.containsKey(Part.NORMAL) ? "Area (% of normal)" : "Area (% of narrowest)";
        return new Profile(
                "Along the airway, away from the mouth (" + (scaled ? "mm" : "in diameters") + ")",
                scaled ? "Area (mm²)" : ratio,
                stretches,
                marks);
    }

    private static Profile breath(MovingWall moving) {
        return new Profile(
                "Time (s)",
                "Lumen (% of widest)",
                List.of(moving.breath().stream()
                        .map(moment -> Profile.Sample.of(moment.seconds(), moment.areaPercent()))
                        .toList()),
                Map.of());
    }

    private double xOf(int section) {
        return (airway().sections().get(section).along() - origin()) * perUnit();
    }

    /** The axis goes by the sections that were proposed, so that it stays as it is under a drag. */
    private double origin() {
        return airway().sections().get(airway().proposed().narrowest()).along();
    }

    private double perUnit() {
        SweptAirway.Choice proposed = airway().proposed();
        double area = airway().sections()
                .get(proposed.normal().orElse(proposed.narrowest()))
                .size()
                .orElseThrow()
                .area();
        return study.scale().map(scale -> scale.mmPerUnit().value()).orElse(0.5 / Math.sqrt(area / Math.PI));
    }

    private SweptAirway airway() {
        return (SweptAirway) study.outcome();
    }
}
