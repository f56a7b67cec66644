package org.orthoscope.simulator;

import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * Films the phantom through a lens. It follows a ray for every second pixel each way and interpolates the rest, to keep
 * up with a camera's pace. The wall has vessels, blotches and highlights, none of which the CT shows.
 */
final class PhantomCamera {
    private static final double TOUCH_MM = 0.15;
    private static final double FARTHEST_MM = 120;
    private static final double GRADIENT_MM = 0.4;

    private final BronchialTree tree;
    private final FrameSize size;
    private final int columns;
    private final Vector[] rays;
    private final boolean[] needed;
    private final int[] openness;

    PhantomCamera(BronchialTree tree, SimulatedLens lens) {
        this.tree = tree;
        size = lens.size();
        columns = size.width() / 2 + 2;
        rays = new Vector[columns * (size.height() / 2 + 2)];
        needed = new boolean[rays.length];
        openness = new int[size.pixelCount()];
        for (int i = 0; i < rays.length; i++) {
            rays[i] = lens.ray(2 * (i % columns), 2 * Math.floorDiv(i, columns));
        }
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                openness[y * size.width() + x] = (int) Math.round(64 * lens.openness(x, y));
                for (int corner = 0; corner < 4 && openness[y * size.width() + x] > 0; corner++) {
                    needed[(y / 2 + corner / 2) * columns + x / 2 + corner % 2] = true;
                }
            }
        }
    }

    Picture photograph(Pose pose, Phantom.Look look) {
        Vector3 right = pose.right();
        int[] colours = new int[rays.length];
        for (int i = 0; i < rays.length; i++) {
            if (needed[i]) {
                Vector ray = rays[i];
                Vector3 way = right.times(ray.x()).plus(pose.up(), -ray.y()).plus(pose.forward(), ray.z());
                colours[i] = shade(pose.positionMm(), way, 0.6 + 0.4 * ray.z(), look);
            }
        }
        Picture picture = new Picture(size);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                int upper = y / 2 * columns;
                int lower = (y + 1) / 2 * columns;
                picture.pixels()[y * size.width() + x] = mean(
                        colours[upper + x / 2],
                        colours[upper + (x + 1) / 2],
                        colours[lower + x / 2],
                        colours[lower + (x + 1) / 2],
                        openness[y * size.width() + x]);
            }
        }
        return picture;
    }

    /** The mean of four colours, times a number of 64ths. */
    private static int mean(int a, int b, int c, int d, int open) {
        int redBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
        int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00);
        return (((redBlue * open) & 0xFF00FF00) | ((green * open) & 0xFF0000)) >>> 8;
    }

    /** The distance to the wall along a unit direction. Each step is as long as the clearance allows. */
    double range(Vector3 from, Vector3 way) {
        double range = 0;
        double step = 0;
        double before = 1;
        while (range < FARTHEST_MM) {
            double clearance = tree.clearanceAt(
                    from.x() + range * way.x(), from.y() + range * way.y(), from.z() + range * way.z());
            if (clearance <= 0) {
                return range + step * clearance / (before - clearance);
            }
            before = clearance;
            step = clearance + TOUCH_MM + 0.015 * range;
            range += step;
        }
        return FARTHEST_MM;
    }

    private int shade(Vector3 from, Vector3 way, double beam, Phantom.Look look) {
        double range = range(from, way);
        double x = from.x() + range * way.x();
        double y = from.y() + range * way.y();
        double z = from.z() + range * way.z();
        double here = tree.clearanceAt(x, y, z);
        var inwards = new Vector3(
                tree.clearanceAt(x + GRADIENT_MM, y, z) - here,
                tree.clearanceAt(x, y + GRADIENT_MM, z) - here,
                tree.clearanceAt(x, y, z + GRADIENT_MM) - here);
        double facing = Math.max(0, -inwards.unit().dot(way));
        double far = range / look.reachMm();
        double light = beam * Math.sqrt((look.ambient() + (1 - look.ambient()) * facing) / (1 + far * far * (1 + far)));
        double highlight = 110 * Math.max(0, 1 - 250 * (1 - facing));

        double blotch = BronchialTree.wave(0.04 * x + 0.07 * z) * BronchialTree.wave(0.06 * y - 0.03 * z);
        double course = BronchialTree.wave(0.035 * (x - y) + 0.011 * z + 0.12 * blotch);
        double vessel = Math.max(0, 1 - 14 * Math.abs(course));
        double pale = 1.15 * (1 + 0.05 * blotch);
        return Sensor.pack(
                light * (pale * (look.rgb() >> 16) * (1 - 0.08 * vessel) + highlight),
                light * (pale * (look.rgb() >> 8 & 0xFF) * (1 - 0.3 * vessel) + highlight),
                light * (pale * (look.rgb() & 0xFF) * (1 - 0.25 * vessel) + highlight));
    }
}
