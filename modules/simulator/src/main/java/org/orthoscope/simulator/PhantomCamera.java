package org.orthoscope.simulator;

import java.util.Arrays;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * Films the phantom through a lens. To keep up with a camera's pace, it follows a ray for every second pixel each way.
 *
 * <p>Each ray finds the wall, where three unequal lamps beside the lens light the {@link Mucosa} and glint on it. Light
 * that bounces is estimated from the lit wall around each point in the picture. The lamps cast no shadows.
 */
final class PhantomCamera {
    private static final double TOUCH_MM = 0.15;
    private static final double FARTHEST_MM = 120;
    private static final double GRADIENT_MM = 0.4;

    /** Each lamp's place to the right of the lens and below it, in units of {@link Look#lampsMm}, and its power. */
    private static final double[][] LAMPS = {{-0.95, -0.3, 0.45}, {0.9, -0.45, 0.35}, {0.2, 1, 0.2}};

    /** Rays are sent in square bundles of this side, which cross the open air together. */
    private static final int BUNDLE = 4;

    private final Shape shape;
    private final VideoProcessor processor;
    private final int columns;
    private final int rows;
    private final Vector[] rays;

    /** About the distance to the wall, positive in the lumen. */
    @FunctionalInterface
    interface Shape {
        double clearanceAt(double xMm, double yMm, double zMm);
    }

    PhantomCamera(Shape shape, SimulatedLens lens) {
        this.shape = shape;
        processor = new VideoProcessor(lens);
        columns = processor.columns();
        rows = processor.rows();
        rays = new Vector[columns * rows];
        Arrays.setAll(rays, i -> lens.ray(2 * (i % columns), 2 * Math.floorDiv(i, columns)));
    }

    Picture photograph(Pose pose, Look look) {
        var exposure = new Exposure(pose, look);
        for (int top = 0; top < rows; top += BUNDLE) {
            for (int left = 0; left < columns; left += BUNDLE) {
                exposure.expose(left, top, Math.min(columns, left + BUNDLE), Math.min(rows, top + BUNDLE));
            }
        }
        return processor.develop(exposure.colours(), pose.hashCode());
    }

    /** The distance to the wall along a unit direction. */
    double range(Vector3 from, Vector3 way) {
        return range(from, way.x(), way.y(), way.z(), 0);
    }

    /** Each step is as long as the clearance allows. */
    private double range(Vector3 from, double x, double y, double z, double clearMm) {
        double range = clearMm;
        double step = 0;
        double before = 1;
        while (range < FARTHEST_MM) {
            double clearance = shape.clearanceAt(from.x() + range * x, from.y() + range * y, from.z() + range * z);
            if (clearance <= 0) {
                return range + step * clearance / (before - clearance);
            }
            before = clearance;
            step = clearance + TOUCH_MM + 0.015 * range;
            range += step;
        }
        return FARTHEST_MM;
    }

    /** The light that one frame gathers along each ray. */
    private final class Exposure {
        private final Pose pose;
        private final Vector3 right;
        private final Look look;
        private final Vector3[] lampsMm = new Vector3[LAMPS.length];
        private final float[] direct = new float[rays.length];
        private final float[] glint = new float[rays.length];
        private final float[] blood = new float[rays.length];
        private final float[] nearness = new float[rays.length];

        Exposure(Pose pose, Look look) {
            this.pose = pose;
            this.look = look;
            right = pose.right();
            Arrays.setAll(
                    lampsMm,
                    i -> pose.toPatient(new Vector3(LAMPS[i][0], LAMPS[i][1], 0))
                            .times(look.lampsMm()));
        }

        void expose(int left, int top, int pastRight, int pastBottom) {
            double clearMm = -1;
            for (int row = top; row < pastBottom; row++) {
                for (int i = row * columns + left; i < row * columns + pastRight; i++) {
                    if (processor.needs(i)) {
                        if (clearMm < 0) {
                            clearMm =
                                    clearMm(way(top * columns + left), way((pastBottom - 1) * columns + pastRight - 1));
                        }
                        shade(i, clearMm);
                    }
                }
            }
        }

        private Vector3 way(int i) {
            Vector ray = rays[i];
            return right.times(ray.x()).plus(pose.up(), -ray.y()).plus(pose.forward(), ray.z());
        }

        /** How far the cone between two opposite corners of a bundle stays clear of the wall. */
        private double clearMm(Vector3 corner, Vector3 opposite) {
            Vector3 axis = corner.plus(opposite).unit();
            double spread = corner.distanceTo(opposite);
            double clear = 0;
            double range = 0;
            while (range < FARTHEST_MM) {
                Vector3 at = pose.positionMm().plus(axis, range);
                double room = shape.clearanceAt(at.x(), at.y(), at.z()) - spread * range;
                if (room < TOUCH_MM) {
                    return room > 0 ? range : clear;
                }
                clear = range;
                range += room;
            }
            return clear;
        }

        private void shade(int i, double clearMm) {
            Vector3 way = way(i);
            Vector3 from = pose.positionMm();
            double range = Math.max(TOUCH_MM, range(from, way.x(), way.y(), way.z(), clearMm));
            double x = from.x() + range * way.x();
            double y = from.y() + range * way.y();
            double z = from.z() + range * way.z();
            double here = shape.clearanceAt(x, y, z);
            Vector3 smooth = new Vector3(
                            shape.clearanceAt(x + GRADIENT_MM, y, z) - here,
                            shape.clearanceAt(x, y + GRADIENT_MM, z) - here,
                            shape.clearanceAt(x, y, z + GRADIENT_MM) - here)
                    .unit();
            double drift = Mucosa.drift(x, y, z);
            // Far wrinkles fade, as they do once a pixel covers several.
            double resolved = look.folds() / (1 + range * range / 900);
            Vector3 normal =
                    smooth.plus(Mucosa.wrinkle(x, y, z, drift, resolved)).unit();
            double beam = 1 / (1 + 1.4 * look.vignetting() * (1 - rays[i].z() * rays[i].z()));
            double diffuse = 0;
            double mirrored = 0;
            for (int lamp = 0; lamp < LAMPS.length; lamp++) {
                Vector3 toLamp = lampsMm[lamp].plus(way, -range);
                double near = 1 / toLamp.length();
                double power = LAMPS[lamp][2] * near * near;
                diffuse += power * Math.max(0, normal.dot(toLamp) * near);
                Vector3 halfway = toLamp.times(near).minus(way);
                double along = normal.dot(halfway);
                double square = halfway.dot(halfway);
                if (along * along > 0.97 * square) {
                    double tilt = 1 - along * along / square + 0.012 * (1 + Mucosa.ripple(x, y, z));
                    mirrored += power * Math.max(0, 1 - tilt / 0.014);
                }
            }
            direct[i] = (float) (beam * diffuse);
            glint[i] = (float) (beam * mirrored * 30 * look.gloss());
            blood[i] = (float) (look.stains() * Mucosa.blood(x, y, z, drift));
            nearness[i] = (float) (1 / (range + 2));
        }

        /** Linear red, green and blue. Blood takes green and blue most, and each bounce deepens the wall's colour. */
        float[][] colours() {
            float[] around = surroundings();
            float[][] colours = new float[3][rays.length];
            float[] absorbed = {0.22f, 0.6f, 0.5f};
            for (int channel = 0; channel < 3; channel++) {
                float albedo = (float) Math.pow((look.rgb() >> (16 - 8 * channel) & 0xFF) / 255.0, 2);
                float bounce = (float) (0.7 * look.bounce() * albedo);
                float taken = absorbed[channel];
                float[] colour = colours[channel];
                for (int i = 0; i < colour.length; i++) {
                    float light = direct[i] + bounce * around[i] * nearness[i];
                    colour[i] = albedo * Math.max(0.1f, 1 - taken * blood[i]) * light + glint[i];
                }
            }
            return colours;
        }

        /** The root of the direct light, spread over about a twentieth of the picture. */
        private float[] surroundings() {
            float[] light = new float[direct.length];
            for (int i = 0; i < light.length; i++) {
                light[i] = (float) Math.sqrt(direct[i]);
            }
            float kept = 1 - 20f / columns;
            for (int stride : new int[] {1, columns}) {
                for (int i = stride; i < light.length; i++) {
                    light[i] += kept * (light[i - stride] - light[i]);
                }
                for (int i = light.length - stride - 1; i >= 0; i--) {
                    light[i] += kept * (light[i + stride] - light[i]);
                }
            }
            return light;
        }
    }
}
