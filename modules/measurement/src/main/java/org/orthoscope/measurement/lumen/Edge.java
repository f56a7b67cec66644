package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * The rim of a lumen, to a fraction of a pixel. One level of brightness fits an unevenly lit rim only roughly, so each
 * point of a rough line slides along its normal. Dynamic programming finds the slides that together cross the steepest
 * rise with the fewest jumps.
 *
 * @param inside the usual brightness just inside the rim
 * @param outside the same just outside
 */
record Edge(Ring ring, double inside, double outside) {
    /** How many steps a point may slide either way. */
    private static final int REACH = 10;

    /** What a jump of one step between neighbours costs, as a share of the usual slope. */
    private static final double STIFFNESS = 0.15;

    /**
     * @param stepPx the spacing of the places that are tried
     * @param touchPx a point this near the field stop is put on it, which shows that the lumen is cut off
     */
    static Edge near(Ring rough, Brightness brightness, Region field, double stepPx, double touchPx) {
        double[][] slopes = new double[rough.size()][2 * REACH + 1];
        for (int i = 0; i < rough.size(); i++) {
            for (int slide = -REACH; slide <= REACH; slide++) {
                double rise = brightness.at(rough.outwards(i, (slide + 0.5) * stepPx))
                        - brightness.at(rough.outwards(i, (slide - 0.5) * stepPx));
                slopes[i][slide + REACH] = Double.isNaN(rise) ? 0 : rise / stepPx;
            }
        }
        int[] path = steepestPath(slopes);

        List<RawPoint> points = new ArrayList<>();
        List<Integer> seen = new ArrayList<>();
        for (int i = 0; i < rough.size(); i++) {
            double depthPx = field.depthOf(rough.get(i));
            if (depthPx < touchPx) {
                points.add(rough.outwards(i, depthPx));
            } else {
                points.add(rough.outwards(i, (peak(slopes[i], path[i]) - REACH) * stepPx));
                seen.add(i);
            }
        }
        Ring ring = new Ring(points);
        double inside = levelBeside(ring, seen, brightness, -REACH * stepPx / 2);
        double outside = levelBeside(ring, seen, brightness, REACH * stepPx / 2);
        return new Edge(ring, inside, outside);
    }

    /** Not a number if no point is seen. */
    private static double levelBeside(Ring ring, List<Integer> seen, Brightness brightness, double px) {
        return median(seen.stream()
                .mapToDouble(i -> brightness.at(ring.outwards(i, px)))
                .toArray());
    }

    /** Viterbi's algorithm. It goes round three times and keeps the middle lap, whose ends then meet. */
    private static int[] steepestPath(double[][] slopes) {
        int count = slopes.length;
        double jumpCost = STIFFNESS
                * median(Arrays.stream(slopes)
                        .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
                        .toArray());
        int[][] cameFrom = new int[3 * count][2 * REACH + 1];
        double[] best = new double[2 * REACH + 1];
        for (int i = 0; i < cameFrom.length; i++) {
            double[] next = new double[best.length];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int to = 0; to < best.length; to++) {
                for (int from = Math.max(0, to - 2); from <= Math.min(best.length - 1, to + 2); from++) {
                    double score = best[from] + slopes[i % count][to] - jumpCost * (to - from) * (to - from);
                    if (score > next[to]) {
                        next[to] = score;
                        cameFrom[i][to] = from;
                    }
                }
            }
            best = next;
        }
        int[] path = new int[count];
        int slide = REACH;
        for (int i = cameFrom.length - 1; i >= count; i--) {
            path[i % count] = slide;
            slide = cameFrom[i][slide];
        }
        return path;
    }

    /** The top of the parabola through a place and its neighbours, within a step of that place. */
    private static double peak(double[] slopes, int place) {
        if (place == 0 || place == slopes.length - 1) {
            return place;
        }
        double bend = 2 * slopes[place] - slopes[place - 1] - slopes[place + 1];
        return bend > 0
                ? place + Math.max(-1, Math.min(1, (slopes[place + 1] - slopes[place - 1]) / (2 * bend)))
                : place;
    }

    private static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
