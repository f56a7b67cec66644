package org.orthoscope.calibration.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Statistics that a few wild values do not move. */
public final class Samples {
    private Samples() {}

    public static <T> double median(Collection<T> items, ToDoubleFunction<T> value) {
        return quantile(items, value, 0.5);
    }

    /** The value that the given share of the items lies below; 0 if there are none. */
    public static <T> double quantile(Collection<T> items, ToDoubleFunction<T> value, double share) {
        double[] sorted = new double[items.size()];
        int next = 0;
        for (T item : items) {
            sorted[next++] = value.applyAsDouble(item);
        }
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    /** At most {@code count} items, spread evenly through the list without falling in step with a grid's rows. */
    public static <T> List<T> thin(List<T> items, int count) {
        if (items.size() <= count) {
            return items;
        }
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(1));
        return shuffled.subList(0, count);
    }

    public static <T> double rootMeanSquare(Collection<T> items, ToDoubleFunction<T> value) {
        return Math.sqrt(
                items.stream().mapToDouble(value).map(v -> v * v).average().orElse(0));
    }
}
