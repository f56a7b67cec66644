package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * The airway that is joined to the trachea, as its centre line.
 *
 * @param routes from the top of the trachea to the end of each branch, from the patient's right to left; at least one
 * @param volumeMl of the segmented lumen
 */
public record AirwayTree(List<Route> routes, double volumeMl) {
    public AirwayTree {
        routes = List.copyOf(routes);
    }

    /** Finds the trachea, segments the lumen from there, and traces its centre line. */
    public static AirwayTree find(Wall wall, Progress progress) throws UnusableInput {
        progress.step("Looking for the trachea", 0);
        Trachea trachea = Trachea.find(wall.volume()).orElseThrow(AirwayTree::noTrachea);
        Vector3 top = trachea.axisMm().get(0);
        progress.step("Following the airway", 0.15);
        var block = new Block(wall.volume(), top);
        BitSet lumen = Lumen.segment(block, trachea, progress.part(0.4, 0.6));
        progress.step("Tracing the centre line", 0.6);
        List<Route> routes = Skeleton.paths(block, lumen, trachea.axisMm().get(1)).stream()
                .filter(path ->
                        path.get(path.size() - 1).z() < trachea.axisMm().get(2).z())
                .map(path -> Route.along(path, wall))
                .sorted(Comparator.comparingDouble(route -> route.endMm().x()))
                .toList();
        if (routes.isEmpty()) {
            throw noTrachea();
        }
        return new AirwayTree(routes, lumen.cardinality() / 1000.0);
    }

    private static UnusableInput noTrachea() {
        return new UnusableInput("No trachea was found. The CT must show at least 15 mm of it.");
    }

    /** The route that passes nearest to a point. */
    public Route routePast(Vector3 pointMm) {
        return routes.stream()
                .min(Comparator.comparingDouble(route -> route.distanceMm(pointMm)))
                .orElseThrow();
    }

    /** The way to the place on the centre line that is nearest to a target. */
    public Route routeTo(Vector3 targetMm) {
        Route route = routePast(targetMm);
        return route.upTo(route.depthNearest(targetMm));
    }

    /** Stations all over the tree, no two of them closer than a distance. */
    public List<Pose> stations(double apartMm) {
        List<Pose> chosen = new ArrayList<>();
        for (Route route : routes) {
            for (Pose station : route.stations()) {
                if (chosen.stream().noneMatch(other -> other.millimetresTo(station) < apartMm)) {
                    chosen.add(station);
                }
            }
        }
        return chosen;
    }
}
