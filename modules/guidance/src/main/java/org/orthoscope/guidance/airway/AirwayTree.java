package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * The airway that is joined to the trachea, as its centre line.
 *
 * @param routes from the top of the trachea to the end of each branch, from the patient's right to left; at least one
 * @param volumeMl of the segmented lumen
 * @param warnings sentences for the user on where the result is unlike an airway, or stops short
 */
public record AirwayTree(List<Route> routes, double volumeMl, List<String> warnings) {
    /** How far a click may miss the middle of the lumen. */
    private static final int CLICK_MM = 2;

    /** How far a rough pose of the scope may lie outside the lumen. */
    private static final int ROUGH_MM = 6;

    public AirwayTree {
        routes = List.copyOf(routes);
        warnings = List.copyOf(warnings);
    }

    /** Finds the trachea by its anatomy, segments the lumen from there, and traces its centre line. */
    public static AirwayTree find(Wall wall, Progress progress) throws UnusableInput {
        return of(wall, Trachea.find(wall.volume(), progress).orElseThrow(AirwayTree::noTrachea));
    }

    /**
     * The same for a CT that a scope is said to be in, which may be a crop, a cast or a phantom. Where the anatomy
     * settles nothing, the lumen at the scope is taken if it lies between the lungs as an airway does. So is a tube in a CT
     * that holds no other air.
     *
     * @param scopeMm roughly where the scope is, if that is known
     */
    public static AirwayTree findForScope(Wall wall, Optional<Vector3> scopeMm, Progress progress)
            throws UnusableInput {
        Progress rest = progress.part(0.7, 1);
        Optional<Landmarks> found = Trachea.find(wall.volume(), progress.part(0, 0.7))
                .or(() -> scopeMm.flatMap(point -> Trachea.at(wall.volume(), point, ROUGH_MM, rest))
                        .filter(it -> it.carinaMm().isPresent()
                                || it.runsBetweenLungs()
                                || it.entersBetweenLungs()
                                || it.isLoneTube()))
                .or(() -> Trachea.alone(wall.volume(), rest));
        return of(wall, found.orElseThrow(AirwayTree::noTrachea));
    }

    /** Takes the user's word for a point in the trachea. What speaks against it goes into the warnings. */
    public static AirwayTree from(Wall wall, Vector3 tracheaMm, Progress progress) throws UnusableInput {
        if (!wall.volume().contains(tracheaMm)) {
            throw new UnusableInput("The point for the trachea lies outside the CT.");
        }
        if (!wall.isOpen(tracheaMm)) {
            throw new UnusableInput(String.format(
                    Locale.ROOT,
                    "The point for the trachea lies in tissue (%.0f HU). Choose the middle of its dark lumen.",
                    wall.volume().at(tracheaMm)));
        }
        return of(
                wall,
                Trachea.at(wall.volume(), tracheaMm, CLICK_MM, progress)
                        .orElseThrow(() -> new UnusableInput("The air at the point for the trachea is no tube with a"
                                + " wall around it. It may be lung, a bubble of gas, or the air outside the body.")));
    }

    private static AirwayTree of(Wall wall, Landmarks landmarks) {
        Lumen lumen = landmarks.lumen();
        List<Route> routes = lumen.branches().stream()
                .map(branch -> Route.along(
                        branch.nodes().stream().map(Branch.Node::centreMm).toList(), wall))
                .sorted(Comparator.comparingDouble(route -> route.endMm().x()))
                .toList();
        return new AirwayTree(routes, lumen.volumeMl(), Doubts.about(landmarks));
    }

    private static UnusableInput noTrachea() {
        return new UnusableInput("No trachea was found: no tube of air in this CT comes down from the neck between the"
                + " lungs, or forks into two main bronchi.");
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
