package org.orthoscope.simulator;

import java.util.List;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * A branching airway, as both a CT and the video of a scope inside it. The video is rendered from the shape itself, not
 * from the CT. Making one takes a moment, so keep it; threads may share it.
 */
public final class Phantom {
    public static final String NAME = "Branching phantom";

    /** The centre of a lymph node under the carina, which lies behind the wall. */
    public static final Vector3 NODE_MM = new Vector3(4, 5, -85);

    /** The scope goes from the trachea into the left main bronchus and back, then into the right, in this time. */
    public static final double TOUR_SECONDS = 120;

    private static final Vector3 START = BronchialTree.CARINA.plus(BronchialTree.TOP.minus(BronchialTree.CARINA), 0.45);
    private static final List<Vector3> LEFT = List.of(START, BronchialTree.CARINA, BronchialTree.LEFT_FORK);
    private static final List<Vector3> RIGHT =
            List.of(START, BronchialTree.CARINA, BronchialTree.RIGHT_FORK, BronchialTree.RIGHT_LOWER_FORK);
    private static final double DEEPEST_MM = 66;

    private final BronchialTree tree = new BronchialTree();
    private final PhantomCamera camera;

    public Phantom(SimulatedLens lens) {
        camera = new PhantomCamera(tree::clearanceAt, lens);
    }

    /** A new CT, with pixels of 0.8 mm and slices of 1 mm. */
    public CtVolume scan() {
        return PhantomScanner.scan(tree);
    }

    public Picture photograph(Pose pose, Look look) {
        return camera.photograph(pose, look);
    }

    /** The true distance from a point in the lumen to the wall, along a unit direction. */
    public double rangeMm(Vector3 fromMm, Vector3 direction) {
        return camera.range(fromMm, direction);
    }

    /** The view at a moment of the scope's endless tour. */
    public Picture frameAt(double seconds) {
        return photograph(poseAt(seconds), Look.USUAL);
    }

    /** Where the scope truly is at a moment of its tour. It sways and rolls, as in a hand. */
    public static Pose poseAt(double seconds) {
        List<Vector3> route = seconds % TOUR_SECONDS < TOUR_SECONDS / 2 ? LEFT : RIGHT;
        double depthMm = DEEPEST_MM * (1 - Math.cos(4 * Math.PI * seconds / TOUR_SECONDS)) / 2;
        Vector3 tip = rounded(route, depthMm);
        return Pose.upright(tip, rounded(route, depthMm + 9).minus(tip))
                .moved(
                        new Vector3(1.3 * Math.sin(0.53 * seconds), 1.1 * Math.sin(0.37 * seconds), 0),
                        new Vector3(
                                0.12 * Math.sin(0.61 * seconds),
                                0.12 * Math.sin(0.43 * seconds),
                                0.5 * Math.sin(0.23 * seconds)));
    }

    /** A point on the route, with the corners rounded off. */
    private static Vector3 rounded(List<Vector3> route, double depthMm) {
        Vector3 mean = Vector3.ZERO;
        for (int offset = -7; offset <= 7; offset++) {
            mean = mean.plus(along(route, depthMm + offset), 1.0 / 15);
        }
        return mean;
    }

    private static Vector3 along(List<Vector3> route, double depthMm) {
        Vector3 leg = route.get(1).minus(route.get(0));
        return depthMm <= leg.length() || route.size() == 2
                ? route.get(0).plus(leg.unit(), depthMm)
                : along(route.subList(1, route.size()), depthMm - leg.length());
    }
}
