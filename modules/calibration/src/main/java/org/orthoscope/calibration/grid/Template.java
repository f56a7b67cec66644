package org.orthoscope.calibration.grid;

import java.util.Arrays;
import java.util.Optional;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.Jacobian;

/**
 * An ideal mark, fitted to a patch by Gauss-Newton.
 *
 * <p>The mark is drawn on the target, where a dot is round and a corner square, and blurred in the picture. It
 * multiplies a light that slopes across the patch. So neither perspective, distortion nor uneven light shifts it.
 */
final class Template {
    private static final int LIGHT = 0;
    private static final int LIGHT_U = 1;
    private static final int LIGHT_V = 2;
    private static final int DEPTH = 3;

    /** The shape comes last. Only pixels on the edge depend on it, so for the others most of the sums are skipped. */
    private static final int U = 4;

    private static final int V = 5;
    private static final int RADIUS = 6;

    /** Half the width of a blurred edge, in the level's pixels. */
    private static final int EDGE = 7;

    private static final int PARAMETERS = 8;

    /** The half width of the edge's profile over the standard deviation of the blur that it stands for. */
    private static final double EDGE_PER_BLUR = Math.sqrt(7);

    private static final double SHARPEST_EDGE = 1;
    private static final int ITERATIONS = 12;
    private static final double SETTLED_PX = 0.003;

    private final Patch patch;
    private final boolean dot;

    /** Whether the ink lies around the dot, and not in it. */
    private final boolean reversed;

    private final double[] values = new double[PARAMETERS];
    private final double[] slopes = new double[PARAMETERS];
    private double unexplained;

    Template(Patch patch, Marking marking, double radius, double blurPx) {
        this.patch = patch;
        dot = marking.isDot();
        reversed = marking == Marking.LIGHT_DOTS;
        values[RADIUS] = radius;
        values[EDGE] = Math.max(2, EDGE_PER_BLUR * blurPx / patch.level.scale());
    }

    /** The mark, unless the fit wanders off or finds nothing there. */
    Optional<Reading> fit(Cell cell) {
        if (patch.count < 2 * PARAMETERS || !startLight()) {
            return Optional.empty();
        }
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            NormalEquations equations = linearise();
            Optional<double[]> step = equations.solve();
            if (step.isEmpty()) {
                break;
            }
            double movedPx = advance(step.get());
            if (!isPlausible()) {
                break;
            }
            if (iteration > 0 && movedPx < SETTLED_PX * (iteration < 6 ? 1 : 10)) {
                return dot || isCrossing() ? Optional.of(reading(cell, equations)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** How far a pixel of the patch stands out from the ground around the dot, in units of the light. */
    double contrastAt(int index) {
        double darkness = 1 - patch.brightness(index) / lightAt(index);
        return reversed ? values[DEPTH] - darkness : darkness;
    }

    /** The light that bare paper would have at a pixel of the patch. */
    private double lightAt(int index) {
        return values[LIGHT] + values[LIGHT_U] * patch.u[index] + values[LIGHT_V] * patch.v[index];
    }

    private boolean startLight() {
        NormalEquations equations = new NormalEquations(2);
        double[] row = {1, 0};
        for (int i = 0; i < patch.count; i++) {
            row[1] = -ink(patch.u[i], patch.v[i]);
            equations.add(row, patch.brightness(i), 1);
        }
        equations.solve().ifPresent(start -> {
            values[LIGHT] = start[0];
            values[DEPTH] = start[1] / start[0];
        });
        return isPlausible();
    }

    private NormalEquations linearise() {
        NormalEquations equations = new NormalEquations(PARAMETERS);
        unexplained = 0;
        for (int i = 0; i < patch.count; i++) {
            double ink = ink(patch.u[i] - values[U], patch.v[i] - values[V]);
            double light = lightAt(i);
            double reflected = 1 - values[DEPTH] * ink;
            for (int shape = U; shape <= EDGE; shape++) {
                slopes[shape] *= -light * values[DEPTH];
            }
            slopes[DEPTH] = -light * ink;
            slopes[LIGHT] = reflected;
            slopes[LIGHT_U] = reflected * patch.u[i];
            slopes[LIGHT_V] = reflected * patch.v[i];
            double residual = patch.brightness(i) - light * reflected;
            unexplained += residual * residual;
            equations.add(slopes, residual, 1);
        }
        // In a dot of a few pixels, size, blur and depth all look alike. None of them moves its centre.
        double damping = unexplained / patch.count + 1;
        equations.restrain(RADIUS, damping / (0.05 * 0.05));
        equations.restrain(EDGE, damping * (values[EDGE] <= SHARPEST_EDGE ? 1e6 : 4));
        equations.restrain(DEPTH, damping / (0.1 * 0.1));
        return equations;
    }

    /** How inked a place is: 0 to 1 for a dot, -1 to 1 for a corner. Leaves its derivatives in the slopes. */
    private double ink(double u, double v) {
        double edge = values[EDGE];
        if (dot) {
            double distance = Math.sqrt(u * u + v * v) + 1e-12;
            double width = edge * Math.max(patch.gradient(u / distance, v / distance), 1e-9);
            double depth = (values[RADIUS] - distance) / width;
            double sign = reversed ? -1 : 1;
            if (Math.abs(depth) >= 1) {
                Arrays.fill(slopes, U, PARAMETERS, 0);
                return sign * depth > 0 ? 1 : 0;
            }
            double rise = sign * profileSlope(depth) / 2;
            slopes[U] = rise * u / (distance * width);
            slopes[V] = rise * v / (distance * width);
            slopes[RADIUS] = rise / width;
            slopes[EDGE] = -rise * depth / edge;
            return (1 + sign * profile(depth)) / 2;
        }
        double widthU = edge * patch.gradient(1, 0);
        double widthV = edge * patch.gradient(0, 1);
        double riseU = profileSlope(u / widthU) * profile(v / widthV) / widthU;
        double riseV = profileSlope(v / widthV) * profile(u / widthU) / widthV;
        slopes[U] = -riseU;
        slopes[V] = -riseV;
        slopes[RADIUS] = 0;
        slopes[EDGE] = -(riseU * u + riseV * v) / edge;
        return profile(u / widthU) * profile(v / widthV);
    }

    /** Rises smoothly from -1 to 1, much as the error function does, at a fraction of its cost. */
    private static double profile(double z) {
        return Math.abs(z) >= 1 ? Math.signum(z) : z * (15 + z * z * (3 * z * z - 10)) / 8;
    }

    private static double profileSlope(double z) {
        return Math.abs(z) >= 1 ? 0 : 15 * (1 - z * z) * (1 - z * z) / 8;
    }

    /** Takes a step, shortened if it is bold, and returns how far the mark moved in the level's pixels. */
    private double advance(double[] step) {
        double movedPx = patch.basis.length(step[U], step[V]) / patch.level.scale();
        double boldness = Math.max(movedPx / values[EDGE], 2 * Math.abs(step[EDGE]) / values[EDGE]);
        for (int i = 0; i < PARAMETERS; i++) {
            values[i] += step[i] / Math.max(1, boldness);
        }
        values[EDGE] = Math.max(SHARPEST_EDGE, values[EDGE]);
        return movedPx;
    }

    private boolean isPlausible() {
        boolean inked = dot
                ? values[DEPTH] > 0.01 && values[RADIUS] > 0.02 && values[RADIUS] < 0.55
                : Math.abs(values[DEPTH]) > 0.01;
        return inked && values[LIGHT] > 0 && Math.abs(values[U]) < 0.3 && Math.abs(values[V]) < 0.3;
    }

    /** Whether both light squares outshine both dark ones, which they do not at the edge of the board. */
    private boolean isCrossing() {
        double[] sums = new double[4];
        double[] counts = new double[4];
        for (int i = 0; i < patch.count; i++) {
            int square = (patch.u[i] > values[U] ? 1 : 0) + (patch.v[i] > values[V] ? 2 : 0);
            sums[square] += patch.brightness(i);
            counts[square]++;
        }
        Arrays.setAll(sums, square -> sums[square] / counts[square]);
        double contrast = Math.abs(sums[0] + sums[3] - sums[1] - sums[2]) / 2;
        double unevenness = (Math.abs(sums[0] - sums[3]) + Math.abs(sums[1] - sums[2])) / 2;
        return unevenness < 0.5 * contrast;
    }

    private Reading reading(Cell cell, NormalEquations equations) {
        Jacobian basis = patch.basis;
        double spread = equations.variance(U) * Math.pow(basis.length(1, 0), 2)
                + equations.variance(V) * Math.pow(basis.length(0, 1), 2);
        return new Reading(
                cell,
                patch.middle.plus(basis.x(values[U], values[V]), basis.y(values[U], values[V])),
                Math.sqrt(spread / 2 * (unexplained / (patch.count - PARAMETERS) + 1 / 12.0)),
                values[RADIUS],
                values[EDGE] * patch.level.scale() / EDGE_PER_BLUR,
                unexplained / variation());
    }

    /** The sum of squares that a sloping light alone leaves. */
    private double variation() {
        NormalEquations equations = new NormalEquations(3);
        double[] row = {1, 0, 0};
        for (int i = 0; i < patch.count; i++) {
            row[1] = patch.u[i];
            row[2] = patch.v[i];
            equations.add(row, patch.brightness(i), 1);
        }
        double[] plane = equations.solve().orElseGet(() -> new double[3]);
        double sum = 1e-9;
        for (int i = 0; i < patch.count; i++) {
            double residual = patch.brightness(i) - plane[0] - plane[1] * patch.u[i] - plane[2] * patch.v[i];
            sum += residual * residual;
        }
        return sum;
    }
}
