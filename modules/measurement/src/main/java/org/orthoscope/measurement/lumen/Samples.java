package org.orthoscope.measurement.lumen;

import java.util.Arrays;

/** Statistics that pass over values from outside the view, which are not numbers. With no others, so is the result. */
final class Samples {
    private Samples() {}

    static double median(double... values) {
        return quantile(values, 0.5);
    }

    static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    static double mean(double... values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
