package org.orthoscope.measurement;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Carries errors through a calculation by Monte Carlo: do it many times with the inputs varied, and take the middle 95%
 * of the outcomes. A formula for small errors would not do here, since a pull-back divides by a difference, and a tilt
 * does nothing to the middle of the picture at first order.
 */
final class Propagation {
    private static final int TRIALS = 2000;
    private static final int TRIALS_FOR_SHARE = 200;

    private Propagation() {}

    /** The calculation must give the same keys in every trial. Their order is kept. */
    static <K> Map<K, Interval> of(Function<Trial, Map<K, Double>> calculation) {
        List<Map<K, Double>> together = run(calculation, TRIALS, Set.of(Source.values()));
        Map<Source, List<Map<K, Double>>> alone = new EnumMap<>(Source.class);
        for (Source source : Source.OF_A_FRAME) {
            alone.put(source, run(calculation, TRIALS_FOR_SHARE, Set.of(source)));
        }
        Map<K, Interval> intervals = new LinkedHashMap<>();
        calculation.apply(Trial.EXACT).forEach((key, value) -> {
            double[] sorted = outcomes(together, key).sorted().toArray();
            int tail = TRIALS / 40;
            double low = Math.min(value, sorted[tail]);
            double high = Math.max(value, sorted[TRIALS - 1 - tail]);
            intervals.put(key, new Interval(value, low, high, shares(alone, key, value)));
        });
        return intervals;
    }

    private static <K> Map<Source, Double> shares(Map<Source, List<Map<K, Double>>> alone, K key, double value) {
        Map<Source, Double> shares = new EnumMap<>(Source.class);
        alone.forEach((source, trials) -> shares.put(
                source,
                outcomes(trials, key)
                        .map(outcome -> (outcome - value) * (outcome - value))
                        .sum()));
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((source, variance) -> variance / Math.max(total, Double.MIN_NORMAL));
        return shares;
    }

    private static <T> List<T> run(Function<Trial, T> calculation, int count, Set<Source> sources) {
        return IntStream.range(0, count)
                .mapToObj(number -> calculation.apply(new Trial(number, sources)))
                .toList();
    }

    private static <K> DoubleStream outcomes(List<Map<K, Double>> trials, K key) {
        return trials.stream().mapToDouble(trial -> Objects.requireNonNull(trial.get(key)));
    }
}
