package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.Layout;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;

/**
 * How far each reading of a view lies from where the parameters put it. One thread uses it.
 *
 * <p>It has two halves: the rays that the lens gives the readings, and the places that the pose gives their marks. A
 * derivative changes only one half, so the other is remembered.
 */
final class Misses {
    private final Camera.Anchor anchor;
    private final Placement placement;
    private final int at;
    private final List<RawPoint> seen;
    private final double spread;
    private final double[] u;
    private final double[] v;
    private final double[] weights;
    private final Half rays;
    private final Half places;

    /** Some values for each reading, with the parameters that they came from. */
    private static final class Half {
        final double[] each;
        private final int[] parameters;
        private final double[] from;

        Half(int length, IntStream parameters) {
            each = new double[length];
            this.parameters = parameters.toArray();
            from = new double[this.parameters.length];
            Arrays.fill(from, Double.NaN);
        }

        /** Whether the values must be worked out anew for these parameters. */
        boolean renew(double[] values) {
            boolean stale = false;
            for (int i = 0; i < from.length; i++) {
                stale |= from[i] != values[parameters[i]];
                from[i] = values[parameters[i]];
            }
            return stale;
        }
    }

    /** @param at the index of the view's first parameter */
    Misses(Camera.Anchor anchor, Sheet sheet, Placement placement, int at) {
        this.anchor = anchor;
        this.placement = placement;
        this.at = at;
        seen = sheet.readings().stream().map(Reading::at).toList();
        spread = sheet.origin().spread();
        u = new double[seen.size()];
        v = new double[seen.size()];
        weights = new double[seen.size()];
        Jacobian layout = (placement == Placement.POSE ? sheet.layout() : Layout.SQUARE).steps();
        for (int i = 0; i < u.length; i++) {
            Cell cell = sheet.readings().get(i).cell();
            u[i] = layout.x(sheet.origin().u(cell.column()), sheet.origin().v(cell.row()));
            v[i] = layout.y(sheet.origin().u(cell.column()), sheet.origin().v(cell.row()));
            weights[i] = 1 / sheet.sigmasPx().get(i);
        }
        rays = new Half(
                Camera.RAY * u.length,
                IntStream.concat(IntStream.range(0, Terms.LOG_FOCAL), IntStream.range(Terms.CURVE, Terms.SHARED)));
        places = new Half(
                3 * u.length,
                IntStream.concat(
                        IntStream.of(Terms.LOG_FOCAL, Terms.PUPIL, Terms.PUPIL + 1),
                        IntStream.range(at, at + Terms.PER_VIEW)));
    }

    /** For each reading, x and then y in raw pixels. */
    double[] inPixels(double[] values) {
        if (rays.renew(values)) {
            Camera camera = new Camera(anchor, values);
            for (int i = 0; i < u.length; i++) {
                camera.ray(seen.get(i), rays.each, Camera.RAY * i);
            }
        }
        if (places.renew(values)) {
            place(values);
        }
        double[] misses = new double[2 * u.length];
        double aspect = Math.exp(values[Terms.LOG_ASPECT]);
        for (int i = 0; i < u.length; i++) {
            Camera.miss(rays.each, places.each, i, anchor.unitPx(), aspect, misses);
        }
        return misses;
    }

    /** The same, in each reading's standard deviations. */
    double[] inSigmas(double[] values) {
        double[] misses = inPixels(values);
        for (int i = 0; i < misses.length; i++) {
            misses[i] *= weights[i >> 1];
        }
        return misses;
    }

    private void place(double[] values) {
        double[] matrix = placement.matrix(values, at);
        double focal = Math.exp(values[Terms.LOG_FOCAL]);
        double pitch = Math.exp(values[at + Placement.LOG_SIZE]) / spread / focal;
        boolean moving = Arrays.stream(values, at + Placement.MOTION, at + Placement.WARP)
                .anyMatch(rate -> rate != 0);
        for (int i = 0; i < u.length; i++) {
            for (int row = 0; row < 3; row++) {
                places.each[3 * i + row] = Placement.towards(matrix, row, u[i], v[i]);
            }
            if (moving) {
                move(values, focal, i);
            }
            if (values[Terms.PUPIL] != 0 || values[Terms.PUPIL + 1] != 0) {
                double x = places.each[3 * i];
                double y = places.each[3 * i + 1];
                double z = focal * places.each[3 * i + 2];
                double versine = 1 - z / Math.sqrt(x * x + y * y + z * z);
                places.each[3 * i + 2] -= pitch * versine * (values[Terms.PUPIL] + versine * values[Terms.PUPIL + 1]);
            }
        }
    }

    /** Turns and shifts a place by as much as the hand had when its row of the sensor was read. */
    private void move(double[] values, double focal, int i) {
        int rates = at + Placement.MOTION;
        double time = (seen.get(i).y() - anchor.middle().y()) / anchor.unitPx();
        double x = places.each[3 * i];
        double y = places.each[3 * i + 1];
        double z = places.each[3 * i + 2];
        places.each[3 * i] += time * (values[rates] * z - values[rates + 2] * y + values[rates + 3]);
        places.each[3 * i + 1] += time * (values[rates + 1] * z + values[rates + 2] * x + values[rates + 4]);
        places.each[3 * i + 2] +=
                time * (values[rates + 5] - (values[rates] * x + values[rates + 1] * y) / (focal * focal));
    }
}
