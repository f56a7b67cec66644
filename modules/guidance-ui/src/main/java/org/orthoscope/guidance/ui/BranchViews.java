package org.orthoscope.guidance.ui;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.room.Query;
import org.orthoscope.room.tube.BandChart;
import org.orthoscope.room.tube.Tube;
import org.orthoscope.room.tube.TubeView;

/** What is shown of the chosen branch as a whole: its area, and its wall straightened. */
final class BranchViews {
    private static final int SPOKES = 72;

    /** A longer spoke has gone down a side branch or through a gap in the wall. */
    private static final double LONGEST_SPOKE_MM = 22;

    private final Navigator navigator;
    private final BandChart chart = new BandChart("guidance.chart", Pen.ROUTE);
    private final TubeView straight = new TubeView("Wall unrolled, lighter where nearer the centre line");
    private final Query<Tube> query = new Query<>(tube -> straight.show(Optional.of(tube)), problem -> {});

    private int tipMm;

    BranchViews(Navigator navigator) {
        this.navigator = navigator;
        straight.setName("guidance.straightened");
    }

    JComponent chart() {
        return chart.component();
    }

    JComponent straightened() {
        return straight;
    }

    void show(Optional<Anatomy.Branch> branch) {
        chart.show(
                "Along the centre line (mm)",
                "Area (mm²)",
                stretchesOf(branch.map(Anatomy.Branch::areasMm2).orElse(List.of())));
        chart.component()
                .getAccessibleContext()
                .setAccessibleDescription(
                        branch.map(it -> "Area along " + it.name()).orElse(""));
        markChart();
        query.withdraw();
        straight.show(Optional.empty());
        branch.map(Anatomy.Branch::route)
                .filter(route -> route.lengthMm() > 0)
                .ifPresent(route -> navigator
                        .situation()
                        .ifPresent(now -> query.ask(
                                progress -> straighten(route, now.anatomy().wall()))));
    }

    void markTip(int depthMm) {
        if (depthMm != tipMm) {
            tipMm = depthMm;
            markChart();
        }
        straight.mark(List.of(new TubeView.Marker(depthMm, Color.WHITE)));
    }

    private void markChart() {
        chart.clearMarks();
        chart.mark(tipMm, Color.WHITE, "Tip", 0);
    }

    /** The line breaks where no wall closes around the lumen. */
    private static List<List<BandChart.Point>> stretchesOf(List<Optional<Estimate>> areas) {
        List<List<BandChart.Point>> stretches = new ArrayList<>();
        for (int mm = 0; mm < areas.size(); mm++) {
            if (areas.get(mm).isPresent()) {
                if (mm == 0 || areas.get(mm - 1).isEmpty()) {
                    stretches.add(new ArrayList<>());
                }
                Estimate area = areas.get(mm).get();
                stretches
                        .get(stretches.size() - 1)
                        .add(new BandChart.Point(
                                mm,
                                area.value(),
                                Math.max(0, area.value() - area.margin()),
                                area.value() + area.margin()));
            }
        }
        return stretches;
    }

    private static Tube straighten(Route route, Wall wall) {
        return Tube.shaded(IntStream.rangeClosed(0, route.lengthMm())
                .mapToObj(mm -> new Tube.Ring(
                        mm,
                        IntStream.range(0, SPOKES)
                                .mapToObj(
                                        spoke -> radiusMm(wall, route.stations().get(mm), 2 * Math.PI * spoke / SPOKES))
                                .toList()))
                .toList());
    }

    private static double radiusMm(Wall wall, Pose station, double angle) {
        double radius =
                wall.rangeMm(station.positionMm(), station.toPatient(new Vector3(Math.cos(angle), Math.sin(angle), 0)));
        return radius > 0 && radius <= LONGEST_SPOKE_MM ? radius : Double.NaN;
    }
}
