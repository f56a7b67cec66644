package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/**
 * What stays the same of a rim when the scope is withdrawn: its shape in the corrected picture, how much darker it is
 * behind, and the tissue on and beside it. All are taken along spokes from its middle, so size and place drop out, and a
 * roll of the scope only renumbers the spokes.
 */
final class RimLikeness {
    private static final int SPOKES = 72;

    /** Where the tissue is sampled, as multiples of the rim's distance from the middle. */
    private static final double[] ALONG_SPOKE =
            IntStream.range(0, 24).mapToDouble(i -> 0.3 + 0.04 * i).toArray();

    /** How much each trait differs between two frames of the same rim, as a standard deviation. */
    private static final double SHAPE_SPREAD = 0.025;

    private static final double STEP_SPREAD = 0.4;
    private static final double PATTERN_SPREAD = 0.25;

    /** The root mean square share by which the spokes of one rim may differ between two frames. */
    private static final double GREATEST_SHAPE_DIFFERENCE = 0.045;

    /** The logarithm of each spoke's length, over the radius of a circle with the rim's area. */
    private final double[] shape = new double[SPOKES];

    /** For each spoke, the brightness along it less its trend. */
    private final double[][] pattern = new double[SPOKES][];

    private final double step;

    RimLikeness(Ring ring, double step, Shading shading, Lens lens) {
        this.step = step > 0 ? step : 0;
        List<RawPoint> corrected = ring.points().stream()
                .map(lens::correct)
                .map(point -> new RawPoint(point.x(), point.y()))
                .toList();
        Ring even = new Ring(corrected).resampled(8 * SPOKES);
        RawPoint middle = even.middle();
        double size = even.radius();
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double x = Math.cos(2 * Math.PI * spoke / SPOKES);
            double y = Math.sin(2 * Math.PI * spoke / SPOKES);
            double length = lengthTowards(even, middle, x, y);
            shape[spoke] = Math.log(length / size);
            pattern[spoke] = withoutTrend(Arrays.stream(ALONG_SPOKE)
                    .mapToObj(share ->
                            new CorrectedPoint(middle.x() + share * length * x, middle.y() + share * length * y))
                    .mapToDouble(point -> shading.coarse().at(lens.distort(point)))
                    .toArray());
        }
    }

    /** The sum of the squared differences of the traits, each over its usual spread, at the roll that suits best. */
    double unlikeness(RimLikeness other) {
        double steps = Math.log((this.step + 0.05) / (other.step + 0.05));
        return square(steps / STEP_SPREAD)
                + IntStream.range(0, SPOKES)
                        .mapToDouble(roll -> square(shapeDifference(other, roll) / SHAPE_SPREAD)
                                + square((1 - correlation(other, roll)) / PATTERN_SPREAD))
                        .min()
                        .orElseThrow();
    }

    /** Rims look much alike otherwise, so where only one is in view, its shape is all that can tell against it. */
    boolean hasShapeOf(RimLikeness other) {
        return IntStream.range(0, SPOKES).anyMatch(roll -> shapeDifference(other, roll) <= GREATEST_SHAPE_DIFFERENCE);
    }

    private double shapeDifference(RimLikeness other, int roll) {
        return Math.sqrt(IntStream.range(0, SPOKES)
                        .mapToDouble(spoke -> square(shape[spoke] - other.shape[(spoke + roll) % SPOKES]))
                        .sum()
                / SPOKES);
    }

    private double correlation(RimLikeness other, int roll) {
        double product = 0;
        double ownSquares = 1e-9;
        double otherSquares = 1e-9;
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            for (int i = 0; i < ALONG_SPOKE.length; i++) {
                double own = pattern[spoke][i];
                double theirs = other.pattern[(spoke + roll) % SPOKES][i];
                if (!Double.isNaN(own + theirs)) {
                    product += own * theirs;
                    ownSquares += own * own;
                    otherSquares += theirs * theirs;
                }
            }
        }
        return product / Math.sqrt(ownSquares * otherSquares);
    }

    private static double lengthTowards(Ring ring, RawPoint middle, double x, double y) {
        double bestCosine = -1;
        double length = 1;
        for (RawPoint point : ring.points()) {
            double distance = Math.max(1e-6, point.distanceTo(middle));
            double cosine = ((point.x() - middle.x()) * x + (point.y() - middle.y()) * y) / distance;
            if (cosine > bestCosine) {
                bestCosine = cosine;
                length = distance;
            }
        }
        return length;
    }

    /** The root keeps the rim's own edge, which every rim has, from drowning the rest. */
    private static double[] withoutTrend(double[] levels) {
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i]
                        - Samples.mean(Arrays.copyOfRange(levels, Math.max(0, i - 3), Math.min(levels.length, i + 4))))
                .map(detail -> Math.signum(detail) * Math.sqrt(Math.abs(detail)))
                .toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
