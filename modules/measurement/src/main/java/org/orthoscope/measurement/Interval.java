package org.orthoscope.measurement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A value with its 95% interval, which need not be symmetric.
 *
 * @param shares each source's part of the variance; together they make 1
 */
public record Interval(double value, double low, double high, Map<Source, Double> shares) {
    private static final int MOST_PLACES = 3;

    public Interval {
        shares = Map.copyOf(shares);
        if (!(low <= value && value <= high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException(value + " does not lie between " + low + " and " + high);
        }
    }

    public boolean contains(double number) {
        return low <= number && number <= high;
    }

    public double shareOf(Source source) {
        return shares.getOrDefault(source, 0.0);
    }

    /** The source to work on for a narrower interval. */
    public Source dominant() {
        return Stream.of(Source.values())
                .max(Comparator.comparingDouble(this::shareOf))
                .orElseThrow();
    }

    /** The decimal places that give the half-width one digit, or two if its first is a 1. */
    int places() {
        double half = Math.max((high - low) / 2, Double.MIN_NORMAL);
        return (int) Math.max(0, Math.min(MOST_PLACES, -Math.floor(Math.log10(half / 2))));
    }

    /** The ends are rounded outwards, so that rounding never narrows the interval. */
    Rounded rounded(int places) {
        return new Rounded(
                BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP),
                BigDecimal.valueOf(low).setScale(places, RoundingMode.FLOOR),
                BigDecimal.valueOf(high).setScale(places, RoundingMode.CEILING));
    }

    /** An interval as people are shown it. */
    public record Rounded(BigDecimal value, BigDecimal low, BigDecimal high) {}
}
