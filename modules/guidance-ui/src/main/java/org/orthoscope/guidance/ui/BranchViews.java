package org.orthoscope.guidance.ui;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.room.Query;
import org.orthoscope.room.tube.Tube;
import org.orthoscope.room.tube.TubeView;

/** What is shown of the chosen branch as a whole: its area, and its wall straightened. */
final class BranchViews {
    private static final int SPOKES = 72;

    /** A longer spoke has gone down a side branch or through a gap in the wall. */
    private static final double LONGEST_SPOKE_MM = 22;

    private final Navigator navigator;
    private final AreaChart chart = new AreaChart();
    private final TubeView straight = new TubeView("Wall unrolled, lighter where nearer the centre line");
    private final Query<Tube> query = new Query<>(tube -> straight.show(Optional.of(tube)), problem -> {});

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
        chart.show(branch);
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
        chart.markTip(depthMm);
        straight.mark(List.of(new TubeView.Marker(depthMm, Color.WHITE)));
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
