package org.orthoscope.measurement.lumen;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How well a picture bears out a rim, or a part of one, at equal steps along it. Shares are of its length. */
record RimEvidence(List<Sample> samples) {
    /** The two sides are compared at this distance, which is clear of a fold's dip and of sharpening's halo. */
    private static final double BESIDE_CELLS = 3.5;

    /** A groove has ended by here, and its far bank is as bright as its near one. */
    private static final double BEYOND_CELLS = 8.5;

    /**
     * One place on a rim. Outside the view, its numbers are not numbers.
     *
     * @param outer the logarithm of brightness on the near tissue
     * @param step by how much that is lower inside
     * @param grey whether the near side lacks the tissue's colour, as a tube or a tool does
     */
    record Sample(double clarity, double outer, double step, boolean grey) {
        boolean isBlank() {
            return !Double.isNaN(clarity) && !EdgeMap.isSeen(clarity);
        }
    }

    static RimEvidence of(Ring ring, double[] clarities, Shading shading) {
        double unitPx = Math.min(shading.cellPx(), ring.radius() / 14);
        return new RimEvidence(IntStream.range(0, ring.size())
                .mapToObj(i -> sample(
                        clarities[i],
                        cells -> Samples.mean(
                                shading.coarse().at(ring.outwards(i, (cells - 1) * unitPx)),
                                shading.coarse().at(ring.outwards(i, cells * unitPx)),
                                shading.coarse().at(ring.outwards(i, (cells + 1) * unitPx))),
                        shading.isGrey(ring.outwards(i, 4 * shading.cellPx()))))
                .toList());
    }

    /** @param level the logarithm of brightness at a distance outwards */
    private static Sample sample(double clarity, DoubleUnaryOperator level, boolean grey) {
        double outer = level.applyAsDouble(BESIDE_CELLS);
        double inner = Math.max(level.applyAsDouble(-BESIDE_CELLS), level.applyAsDouble(-BEYOND_CELLS));
        return new Sample(clarity, outer, outer - inner, grey);
    }

    RimEvidence where(IntPredicate index) {
        return new RimEvidence(IntStream.range(0, samples.size())
                .filter(index)
                .mapToObj(samples::get)
                .toList());
    }

    /** As if its brighter side were the other one. */
    RimEvidence reversed() {
        return new RimEvidence(samples.stream()
                .map(it -> new Sample(-it.clarity(), it.outer() - it.step(), -it.step(), it.grey()))
                .toList());
    }

    /** From about 0.1 on a perfect edge to 1 across blank tissue. Outside the view it is middling. */
    double cost() {
        return Samples.mean(each(sample -> {
            double ratio = Math.max(sample.clarity(), -sample.clarity() / 4) / 1.5;
            return Double.isNaN(ratio) ? 0.3 : 0.08 + 1 / (1 + ratio * ratio);
        }));
    }

    /** The share that lies within the view and on no edge. */
    double blank() {
        return share(Sample::isBlank);
    }

    double outside() {
        return share(sample -> Double.isNaN(sample.clarity()));
    }

    double grey() {
        return share(Sample::grey);
    }

    /** The median step. A vessel or a groove has none. */
    double step() {
        return Samples.median(each(Sample::step));
    }

    /** The step on its weak side. */
    double weakStep() {
        return Samples.quantile(each(Sample::step), 0.15);
    }

    double outer() {
        return Samples.median(each(Sample::outer));
    }

    double inner() {
        return outer() - step();
    }

    /** The share of each blank stretch. */
    DoubleStream gaps() {
        int count = samples.size();
        int first = IntStream.range(0, count)
                .filter(i -> !samples.get(i).isBlank())
                .findFirst()
                .orElse(0);
        DoubleStream.Builder gaps = DoubleStream.builder();
        int run = 0;
        for (int i = 1; i <= count; i++) {
            if (samples.get((first + i) % count).isBlank()) {
                run++;
            } else {
                gaps.add((double) run / count);
                run = 0;
            }
        }
        return gaps.add((double) run / count).build();
    }

    private double[] each(ToDoubleFunction<Sample> value) {
        return samples.stream().mapToDouble(value).toArray();
    }

    private double share(Predicate<Sample> test) {
        return (double) samples.stream().filter(test).count() / samples.size();
    }
}
