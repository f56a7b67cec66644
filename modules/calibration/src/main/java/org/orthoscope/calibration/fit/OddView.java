package org.orthoscope.calibration.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A view that fits far worse than the others, and what explains that best.
 *
 * @param view its place in the alignment
 */
public record OddView(int view, Cause cause, double rmsPx) {
    private static final double FAR_WORSE = 3.5;

    /** What spoilt the view. */
    public enum Cause {
        BENT_CARD,
        MOVING_HAND,
        UNKNOWN
    }

    /** How many of some views may be odd. If more do not fit, none of them is the odd one out. */
    public static int mostAmong(int views) {
        return (views + 1) / 4;
    }

    /**
     * The worst view, if it fits far worse than every view that must stay. One that fits better than {@code leastRmsPx} does no harm.
     *
     * @param spare how many views may yet be left out
     */
    public static Optional<OddView> of(Alignment alignment, int spare, double leastRmsPx) {
        Solution solution = alignment.solution();
        List<Integer> worstFirst = IntStream.range(0, solution.bundle().sheets().size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(solution::rmsPx).reversed())
                .toList();
        int view = worstFirst.get(0);
        double worst = solution.rmsPx(view);
        if (spare < 1 || worst < leastRmsPx || worst < FAR_WORSE * solution.rmsPx(worstFirst.get(spare))) {
            return Optional.empty();
        }
        Starts.Posed posed = Starts.poses(solution);
        double bent = rmsPxWith(Freedom.BENT_CARD, posed, view);
        double moved = rmsPxWith(Freedom.ROLLING_SHUTTER, posed, view);
        Cause cause = Math.min(bent, moved) > 0.6 * worst
                ? Cause.UNKNOWN
                : bent < moved ? Cause.BENT_CARD : Cause.MOVING_HAND;
        return Optional.of(new OddView(view, cause, worst));
    }

    private static double rmsPxWith(Freedom freedom, Starts.Posed posed, int view) {
        Map<Freedom, Double> freedoms = Freedom.usual(Freedom.FOCAL_LENGTH, Freedom.PIXEL_ASPECT, Freedom.DECENTRING);
        freedoms.put(freedom, 10 * freedom.usualSigma());
        return posed.bundle()
                .solve(Placement.POSE, freedoms, posed.start(), Alignment.ITERATIONS)
                .rmsPx(view);
    }
}
