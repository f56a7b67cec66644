package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * A way along the centre line from the top of the trachea.
 *
 * @param stations one for each millimetre, so that an index is a depth; each looks along the line, and the picture
 *     does not roll from one to the next
 */
public record Route(List<Pose> stations) {
    private static final int SMOOTHING_ROUNDS = 14;
    private static final int TANGENT_MM = 3;

    public Route {
        stations = List.copyOf(stations);
    }

    /** Smooths a path of cubes as far as it stays in the lumen. */
    static Route along(List<Vector3> path, Wall wall) {
        List<Vector3> points = new ArrayList<>(path);
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int i = 1; i < points.size() - 1; i++) {
                Vector3 eased = points.get(i - 1)
                        .plus(points.get(i + 1))
                        .plus(points.get(i), 2)
                        .times(0.25);
                if (wall.isOpen(eased)) {
                    points.set(i, eased);
                }
            }
        }
        List<Vector3> even = everyMillimetre(points);
        List<Pose> stations = new ArrayList<>();
        for (int i = 0; i < even.size(); i++) {
            Vector3 tangent =
                    even.get(Math.min(even.size() - 1, i + TANGENT_MM)).minus(even.get(Math.max(0, i - TANGENT_MM)));
            stations.add(
                    i == 0
                            ? Pose.upright(even.get(i), tangent)
                            : new Pose(even.get(i), tangent, stations.get(i - 1).up()));
        }
        return new Route(stations);
    }

    private static List<Vector3> everyMillimetre(List<Vector3> points) {
        List<Vector3> even = new ArrayList<>();
        double passedMm = 0;
        for (int i = 1; i < points.size(); i++) {
            Vector3 leg = points.get(i).minus(points.get(i - 1));
            while (even.size() <= passedMm + leg.length()) {
                even.add(points.get(i - 1).plus(leg.unit(), even.size() - passedMm));
            }
            passedMm += leg.length();
        }
        return even;
    }

    public int lengthMm() {
        return stations.size() - 1;
    }

    public Vector3 endMm() {
        return stations.get(lengthMm()).positionMm();
    }

    /** The pose at any depth, held to the route's ends. */
    public Pose at(double depthMm) {
        double held = Math.max(0, Math.min(lengthMm(), depthMm));
        Pose before = stations.get((int) held);
        Pose after = stations.get((int) Math.ceil(held));
        double share = held - (int) held;
        return new Pose(
                before.positionMm().times(1 - share).plus(after.positionMm(), share),
                before.forward().times(1 - share).plus(after.forward(), share),
                before.up().times(1 - share).plus(after.up(), share));
    }

    /** The depth of the station nearest to a point. */
    public int depthNearest(Vector3 pointMm) {
        return IntStream.range(0, stations.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> stations.get(i).positionMm().distanceTo(pointMm)))
                .orElseThrow();
    }

    /** How far a point lies from the nearest station. */
    public double distanceMm(Vector3 pointMm) {
        return stations.get(depthNearest(pointMm)).positionMm().distanceTo(pointMm);
    }

    public Route upTo(int depthMm) {
        return new Route(stations.subList(0, depthMm + 1));
    }
}
