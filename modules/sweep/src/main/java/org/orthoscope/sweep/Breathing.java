package org.orthoscope.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Source;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.solve.Bundle;
import org.orthoscope.sweep.solve.Stance;

/** Tells a wall that moves from a rigid one, by whether letting it be strained explains the tracks much better. */
final class Breathing {
    /** The strained wall's misfit is at most this share of the rigid one's. */
    private static final double BETTER = 0.6;
    /** The lumen changes its width in some direction by at least this share. */
    private static final double LEAST_STRAIN = 0.06;

    private static final double SIGMAS_IN_MARGIN = 1.96;

    private Breathing() {}

    /**
     * Empty for a rigid wall.
     *
     * @param seconds of the bundle's key frames
     */
    static Optional<List<MovingWall.Moment>> in(Bundle rigid, List<Double> seconds, Progress progress) {
        Bundle strained = rigid.withStrain(2, progress.part(0, 0.3));
        if (strained.misfit() > BETTER * rigid.misfit() || swing(strained.stances()) < LEAST_STRAIN) {
            return Optional.empty();
        }
        List<Stance> stances = strained.withStrain(12, progress.part(0.3, 1)).stances();
        double drift = drift(stances, seconds);
        double[] areas = IntStream.range(0, stances.size())
                .mapToDouble(key -> stances.get(key).areaFactor() * Math.exp(-2 * drift * seconds.get(key)))
                .toArray();
        double widest = Arrays.stream(areas).max().orElseThrow();
        return Optional.of(IntStream.range(0, areas.length)
                .mapToObj(key -> new MovingWall.Moment(seconds.get(key), percent(areas[key] / widest)))
                .toList());
    }

    /**
     * A lumen that slowly shrinks with time looks like one that tapers along the way. A collapse leaves one width nearly as it
     * is, so the trend of the steadiest width is taken for that illusion. It is the logarithm's change in a second.
     */
    private static double drift(List<Stance> stances, List<Double> seconds) {
        double middle =
                seconds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        double spread = seconds.stream()
                .mapToDouble(time -> (time - middle) * (time - middle))
                .sum();
        double leastUnrest = Double.POSITIVE_INFINITY;
        double drift = 0;
        for (int degrees = 0; degrees < 180; degrees += 10) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            double[] widths = stances.stream()
                    .map(Stance::strain)
                    .mapToDouble(strain -> Math.log(Math.max(
                            0.05, 1 + strain.x() * cos * cos + strain.y() * sin * sin + 2 * strain.z() * sin * cos)))
                    .toArray();
            double mean = Arrays.stream(widths).average().orElseThrow();
            double slope = IntStream.range(0, widths.length)
                            .mapToDouble(key -> widths[key] * (seconds.get(key) - middle))
                            .sum()
                    / spread;
            double unrest = Arrays.stream(widths)
                            .map(width -> (width - mean) * (width - mean))
                            .sum()
                    - slope * slope * spread;
            if (unrest < leastUnrest) {
                leastUnrest = unrest;
                drift = slope;
            }
        }
        return drift;
    }

    private static double swing(List<Stance> stances) {
        return Stream.<ToDoubleFunction<Vector3>>of(Vector3::x, Vector3::y, Vector3::z)
                .map(part ->
                        stances.stream().map(Stance::strain).mapToDouble(part).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
    }

    /** A wall does not collapse evenly, and an even change can pass for a step along the airway. So the margin is wide. */
    private static Interval percent(double share) {
        double value = 100 * Math.max(0, share);
        double margin = SIGMAS_IN_MARGIN * (4 + 0.12 * (100 - value));
        return new Interval(
                value, Math.max(0, value - margin), Math.min(100, value + margin), Map.of(Source.WALL, 1.0));
    }
}
