package org.orthoscope.calibration.fit;

import java.util.Arrays;

/**
 * The radial curve while it is being fitted: how far ahead a raw point looks, as a function of its squared radius t.
 *
 * <p>It is 1 + k₁t + k₂t² + ..., which is smooth, plus waves. Those are Chebyshev polynomials over the whole field. Unlike
 * higher powers, they stay as small where there were no readings as where there were.
 */
final class Depth {
    /** The waves' domain. It is wider than the field, since the centre need not be in the middle. */
    static final double MOST_SQUARED = 1.3;

    private final double[] smooth;
    private final double[] waves;

    Depth(double[] values) {
        smooth = Arrays.copyOfRange(values, Terms.CURVE, Terms.WAVES);
        boolean wavy = false;
        for (int i = Terms.WAVES; i < Terms.SHARED; i++) {
            wavy |= values[i] != 0;
        }
        waves = Arrays.copyOfRange(values, Terms.WAVES, wavy ? Terms.SHARED : Terms.WAVES);
    }

    /** How many powers of t it has. */
    int degree() {
        return Math.max(smooth.length, waves.length + 1);
    }

    double at(double squared) {
        double[] both = new double[2];
        write(squared, both, 0);
        return both[0];
    }

    /** Writes the depth and its derivative by t to {@code out[at]} and the next. */
    void write(double squared, double[] out, int at) {
        double depth = 0;
        double slope = 0;
        for (int i = smooth.length - 1; i >= 0; i--) {
            slope = slope * squared + (i + 1) * smooth[i];
            depth = (depth + smooth[i]) * squared;
        }
        double x = 1 - 2 * squared / MOST_SQUARED;
        double before = 1;
        double value = x;
        double slopeBefore = 0;
        double slopeNow = 1;
        for (double height : waves) {
            double next = 2 * x * value - before;
            double slopeNext = 2 * value + 2 * x * slopeNow - slopeBefore;
            before = value;
            value = next;
            slopeBefore = slopeNow;
            slopeNow = slopeNext;
            depth += height * (value - 1);
            slope -= height * slopeNow * (2 / MOST_SQUARED);
        }
        out[at] = 1 + depth;
        out[at + 1] = slope;
    }

    /** k₁, k₂, ... with the waves multiplied out. */
    double[] powers() {
        double[] sum = Arrays.copyOf(smooth, degree());
        double[] before = new double[waves.length + 2];
        double[] now = before.clone();
        before[0] = 1;
        now[0] = 1;
        now[1] = -2 / MOST_SQUARED;
        for (double height : waves) {
            double[] next = new double[now.length];
            next[0] = 1;
            for (int power = 1; power < next.length; power++) {
                next[power] = 2 * now[power] - 4 / MOST_SQUARED * now[power - 1] - before[power];
                sum[power - 1] += height * next[power];
            }
            before = now;
            now = next;
        }
        return sum;
    }
}
