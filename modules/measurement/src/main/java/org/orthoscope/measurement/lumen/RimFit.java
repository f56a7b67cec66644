package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthoscope.optics.RawPoint;

/**
 * Moves a rough line onto its rim, to a fraction of a pixel, and says how well the picture bears it out.
 *
 * <ol>
 *   <li>Each point slides along its normal. Dynamic programming finds the slides that together lie on the clearest edge
 *       with the fewest jumps. Where there is no edge, the line stays.
 *   <li>Each point that has an edge moves to the steepest place in the fine picture.
 *   <li>A rounded fold is darkest where the line of sight grazes it, which is inside the steepest place. If the mean
 *       profile has such a dip, the whole rim moves in towards it. Sharpening makes a dip too, but with a crest
 *       outside to match, and so moves nothing.
 * </ol>
 */
final class RimFit {
    /** A path on the grid lies within this many cells of its edge. */
    static final double PATH_CELLS = 2;

    private static final double SPACING_CELLS = 1.5;
    private static final int FEWEST_POINTS = 32;
    private static final int SLIDES = 8;

    /** What a jump of one slide between neighbours costs, and a slide as far as it can go. */
    private static final double STIFFNESS = 0.04;

    private static final double RELUCTANCE = 0.15;

    /** The mean profile has this many samples each way, a quarter of a cell apart. */
    private static final int PROFILE = 20;

    /** A line that bridges a gap is taken to miss by this share of the gap. */
    private static final double SAG = 1 / 7.0;

    private final Shading shading;
    private final EdgeMap edges;
    private final double cellPx;

    RimFit(Shading shading, EdgeMap edges) {
        this.shading = shading;
        this.edges = edges;
        cellPx = shading.cellPx();
    }

    /** @param reachCells how far the rough line may be from the rim */
    Rim near(Ring rough, double reachCells) {
        Ring even = evenly(rough.untangled()).smoothed(1);
        double slidePx = Math.min(reachCells * cellPx, even.radius() / 3) / SLIDES;
        int[] slides = bestSlides(even, slidePx);
        Ring coarse = evenly(even.moved(i -> slides[i] * slidePx).untangled()).smoothed(1);
        double[] clarities = clarities(coarse);
        double[] steepest =
                smoothed(coarse.each(i -> EdgeMap.isSeen(clarities[i]) ? steepestPx(coarse, i, clarities[i]) : 0));
        Ring fine = coarse.moved(i -> steepest[i]);

        Profile profile = Profile.across(fine, clarities, shading.fine(), Math.min(cellPx / 4, fine.radius() / 30));
        RimEvidence evidence = RimEvidence.of(fine, clarities, shading);
        double lengthPx = fine.length();
        double sigmaPx = Math.sqrt(square(0.5 * shading.fine().grid().cellPx())
                + square(profile.vaguenessPx())
                + evidence.gaps()
                        .map(share -> share * square(SAG * share * lengthPx))
                        .sum());
        return new Rim(fine.moved(i -> EdgeMap.isSeen(clarities[i]) ? -profile.limbPx() : 0), sigmaPx, evidence);
    }

    /** The mean cost of following a line. */
    double cost(Ring rough) {
        return Arrays.stream(clarities(evenly(rough)))
                .map(EdgePaths::cost)
                .average()
                .orElseThrow();
    }

    /** At each point, averaged with its neighbours; not a number outside the view. */
    private double[] clarities(Ring ring) {
        return smoothed(ring.each(i -> clarity(ring, i, 0)));
    }

    private Ring evenly(Ring ring) {
        return ring.resampled(Math.max(FEWEST_POINTS, (int) (ring.length() / (SPACING_CELLS * cellPx))));
    }

    private double clarity(Ring ring, int index, double outwardsPx) {
        RawPoint at = ring.outwards(index, outwardsPx);
        RawPoint beyond = ring.outwards(index, outwardsPx + 1);
        return edges.clarity(at, beyond.x() - at.x(), beyond.y() - at.y());
    }

    /** Viterbi's algorithm. It goes round three times and keeps the middle lap, whose ends then meet. */
    private int[] bestSlides(Ring ring, double slidePx) {
        int count = ring.size();
        double[][] gains = new double[count][2 * SLIDES + 1];
        for (int i = 0; i < count; i++) {
            boolean outside = Double.isNaN(clarity(ring, i, 0));
            for (int slide = -SLIDES; slide <= SLIDES; slide++) {
                double clarity = outside ? Double.NaN : clarity(ring, i, slide * slidePx);
                double ratio = Double.isNaN(clarity) ? 0 : Math.max(clarity, -clarity / 3) / EdgeMap.CLEAR;
                gains[i][SLIDES + slide] = Math.log1p(ratio * ratio) / 2 - RELUCTANCE * square(slide / (double) SLIDES);
            }
        }
        int[][] cameFrom = new int[3 * count][2 * SLIDES + 1];
        double[] best = new double[2 * SLIDES + 1];
        for (int i = 0; i < cameFrom.length; i++) {
            double[] next = new double[best.length];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int to = 0; to < best.length; to++) {
                for (int from = Math.max(0, to - 3); from <= Math.min(best.length - 1, to + 3); from++) {
                    double score = best[from] + gains[i % count][to] - STIFFNESS * square(to - from);
                    if (score > next[to]) {
                        next[to] = score;
                        cameFrom[i][to] = from;
                    }
                }
            }
            best = next;
        }
        int[] slides = new int[count];
        int place = SLIDES;
        for (int i = cameFrom.length - 1; i >= count; i--) {
            slides[i % count] = place - SLIDES;
            place = cameFrom[i][place];
        }
        return slides;
    }

    /** The middle of the top of the slope, which unlike its peak is steady where the edge is blurred. */
    private double steepestPx(Ring ring, int index, double sign) {
        double stepPx = Math.min(cellPx / 4, ring.radius() / 24);
        double[] slopes = IntStream.rangeClosed(-SLIDES, SLIDES)
                .mapToDouble(step -> Math.signum(sign)
                        * (shading.fine().at(ring.outwards(index, (step + 1) * stepPx))
                                - shading.fine().at(ring.outwards(index, (step - 1) * stepPx))))
                .toArray();
        double floor = 0.5 * Samples.quantile(slopes, 1);
        double moment = 0;
        double total = 0;
        for (int step = -SLIDES; step <= SLIDES; step++) {
            double excess = slopes[SLIDES + step] - floor;
            moment += excess > 0 ? excess * step : 0;
            total += excess > 0 ? excess : 0;
        }
        return total > 0 ? stepPx * moment / total : 0;
    }

    private static double[] smoothed(double[] around) {
        double[] soft = new double[around.length];
        Arrays.setAll(
                soft,
                i -> Double.isNaN(around[i])
                        ? Double.NaN
                        : Samples.mean(
                                around[Math.floorMod(i - 1, around.length)],
                                around[i],
                                around[(i + 1) % around.length]));
        return soft;
    }

    private static double square(double value) {
        return value * value;
    }

    /**
     * What the mean brightness across a rim says of its place.
     *
     * @param limbPx how far inside the steepest place the line of sight grazes the fold
     * @param vaguenessPx the standard deviation of that, and of a blurred edge's place
     */
    private record Profile(double limbPx, double vaguenessPx) {
        /** A dip of this share of the rise puts the rim at the very foot of the slope. */
        private static final double FULL_DIP = 0.25;

        static Profile across(Ring ring, double[] clarities, Raster brightness, double stepPx) {
            double[] levels = IntStream.rangeClosed(-PROFILE, PROFILE)
                    .mapToDouble(step -> Samples.mean(ring.each(i -> clarities[i] >= EdgeMap.CLEAR
                            ? brightness.at(ring.outwards(i, step * stepPx))
                            : Double.NaN)))
                    .toArray();
            int foot = PROFILE;
            while (foot > 0 && levels[foot - 1] < levels[foot]) {
                foot--;
            }
            int top = PROFILE;
            while (top < 2 * PROFILE && levels[top + 1] > levels[top]) {
                top++;
            }
            double rise = levels[top] - levels[foot];
            double slope = (levels[PROFILE + 1] - levels[PROFILE - 1]) / (2 * stepPx);
            if (!(rise > 0 && slope > 0)) {
                return new Profile(0, 0);
            }
            int width = Math.max(1, PROFILE - foot);
            double dip = levels[Math.max(0, foot - width)] - levels[foot];
            double crest = levels[top] - levels[Math.min(2 * PROFILE, top + width)];
            double roundness = dip > crest ? Math.min(1, (dip - crest) / (FULL_DIP * rise)) : 0;
            double halfWidthPx = rise / slope / 2;
            double limbPx = roundness * halfWidthPx;
            // Even a sharp edge is this wide in the fine picture.
            double blurPx = Math.max(0, halfWidthPx - 1.4 * brightness.grid().cellPx());
            return new Profile(limbPx, Math.hypot(limbPx / 2, blurPx * 0.8));
        }
    }
}
