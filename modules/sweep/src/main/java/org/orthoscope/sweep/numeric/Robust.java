package org.orthoscope.sweep.numeric;

import java.util.stream.DoubleStream;

/** Statistics that a minority of wild values cannot move far. */
public final class Robust {
    private Robust() {}

    /** Not a number if there are no values. */
    public static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public static double median(DoubleStream values) {
        return quantile(values, 0.5);
    }

    /** Cauchy's weight for a residual whose square, in units of the tolerated one, is given. */
    public static double weight(double square) {
        return 1 / (1 + square);
    }
}
