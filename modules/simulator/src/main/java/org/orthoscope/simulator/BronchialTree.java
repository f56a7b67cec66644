package org.orthoscope.simulator;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.optics.Vector3;

/**
 * The phantom's shape: tapering tubes that blend into one another, with uneven rings and lumps. It is kept as a grid
 * of the clearance, which is about the distance to the wall, positive in the lumen.
 */
final class BronchialTree {
    static final Vector3 TOP = new Vector3(0, -4, 12);
    static final Vector3 CARINA = new Vector3(-1, 4, -62);
    static final Vector3 LEFT_FORK = new Vector3(33, 9, -90);
    static final Vector3 RIGHT_FORK = new Vector3(-18, 5, -84);
    static final Vector3 RIGHT_LOWER_FORK = new Vector3(-29, 9, -110);

    /** The clearance is known this far into the tissue. */
    static final float DEPTH_MM = 4;

    private static final Vector3 LEFT_UPPER = new Vector3(49, -1, -82);
    private static final List<Tube> TUBES = List.of(
            new Tube(TOP, 9, CARINA, 8.2),
            new Tube(CARINA, 6.4, LEFT_FORK, 5.4),
            new Tube(LEFT_FORK, 4.2, LEFT_UPPER, 3.4),
            new Tube(LEFT_UPPER, 2.8, new Vector3(54, -4, -62), 2.2),
            new Tube(LEFT_UPPER, 2.8, new Vector3(60, -14, -94), 2.2),
            new Tube(LEFT_FORK, 4.4, new Vector3(44, 19, -122), 3),
            new Tube(CARINA, 7, RIGHT_FORK, 6.2),
            new Tube(RIGHT_FORK, 4.2, new Vector3(-46, 1, -76), 3),
            new Tube(RIGHT_FORK, 5.4, RIGHT_LOWER_FORK, 4.8),
            new Tube(RIGHT_LOWER_FORK, 3.4, new Vector3(-44, -12, -122), 2.4),
            new Tube(RIGHT_LOWER_FORK, 3.8, new Vector3(-35, 22, -132), 2.8));

    private static final double STEP_MM = 0.625;
    private static final double BLEND_MM = 1.2;
    private static final Vector3 ORIGIN = new Vector3(-56, -24, -142);
    private static final int WIDTH = 202;
    private static final int DEPTH = 90;
    private static final int HEIGHT = 272;

    private final float[] clearance = new float[WIDTH * DEPTH * HEIGHT];

    private record Tube(Vector3 from, double fromRadiusMm, Vector3 to, double toRadiusMm) {
        double clearanceAt(Vector3 point) {
            Vector3 axis = to.minus(from);
            double share = Math.max(0, Math.min(1, point.minus(from).dot(axis) / axis.dot(axis)));
            double radius = fromRadiusMm + share * (toRadiusMm - fromRadiusMm);
            double smooth = radius - point.distanceTo(from.plus(axis, share));
            return Math.abs(smooth) > DEPTH_MM + 1
                    ? smooth
                    : smooth + radius / 8 * relief(point, share * axis.length());
        }

        /** No two stretches of wall are alike, as in a patient. */
        private static double relief(Vector3 p, double alongMm) {
            double lump = wave(0.05 * p.x() + 0.031 * p.z()) * wave(0.057 * p.y() - 0.043 * p.z() + 0.017 * p.x());
            double ring = wave(alongMm / 6.5 + 0.45 * lump + 0.3 * wave(alongMm / 23));
            return 0.75 * lump + 0.3 * ring;
        }
    }

    BronchialTree() {
        Arrays.fill(clearance, -DEPTH_MM);
        TUBES.forEach(this::carve);
    }

    /** Much like the sine of a number of turns, and several times faster. */
    static double wave(double turns) {
        double phase = 2 * (turns - Math.rint(turns));
        return 4 * phase * (1 - Math.abs(phase));
    }

    private void carve(Tube tube) {
        double reach = (tube.fromRadiusMm() + DEPTH_MM + 1) / STEP_MM;
        Vector3 a = tube.from().minus(ORIGIN).times(1 / STEP_MM);
        Vector3 b = tube.to().minus(ORIGIN).times(1 / STEP_MM);
        for (int z = low(a.z(), b.z(), reach); z < high(a.z(), b.z(), reach, HEIGHT); z++) {
            for (int y = low(a.y(), b.y(), reach); y < high(a.y(), b.y(), reach, DEPTH); y++) {
                for (int x = low(a.x(), b.x(), reach); x < high(a.x(), b.x(), reach, WIDTH); x++) {
                    int i = (z * DEPTH + y) * WIDTH + x;
                    double own = tube.clearanceAt(ORIGIN.plus(new Vector3(x, y, z), STEP_MM));
                    double overlap = Math.max(0, 1 - Math.abs(own - clearance[i]) / BLEND_MM);
                    clearance[i] = (float) (Math.max(own, clearance[i]) + BLEND_MM * overlap * overlap / 4);
                }
            }
        }
    }

    private static int low(double a, double b, double reach) {
        return (int) Math.max(0, Math.min(a, b) - reach);
    }

    private static int high(double a, double b, double reach, int count) {
        return (int) Math.min(count, Math.max(a, b) + reach);
    }

    double clearanceAt(double xMm, double yMm, double zMm) {
        double x = (xMm - ORIGIN.x()) * (1 / STEP_MM);
        double y = (yMm - ORIGIN.y()) * (1 / STEP_MM);
        double z = (zMm - ORIGIN.z()) * (1 / STEP_MM);
        if (!(x >= 0 && x < WIDTH - 1 && y >= 0 && y < DEPTH - 1 && z >= 0 && z < HEIGHT - 1)) {
            return -DEPTH_MM;
        }
        int i = (int) x;
        int j = (int) y;
        int k = (int) z;
        int corner = (k * DEPTH + j) * WIDTH + i;
        double below = inPlane(corner, x - i, y - j);
        return below + (z - k) * (inPlane(corner + WIDTH * DEPTH, x - i, y - j) - below);
    }

    private double inPlane(int corner, double s, double t) {
        double front = clearance[corner] + s * (clearance[corner + 1] - clearance[corner]);
        double back = clearance[corner + WIDTH] + s * (clearance[corner + WIDTH + 1] - clearance[corner + WIDTH]);
        return front + t * (back - front);
    }
}
