package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthoscope.base.Progress;

/**
 * Finds which freedoms the readings call for.
 *
 * <p>It fits with all of them, and learns how large each is. What is left over is the noise. Then it drops each in turn, unless the
 * readings are likelier with it.
 */
final class Selection {
    /** In the order in which they are doubted: the least likely first. */
    private static final List<Freedom> DOUBTFUL = List.of(
            Freedom.MOVING_PUPIL,
            Freedom.ROLLING_SHUTTER,
            Freedom.WAVY_CURVE,
            Freedom.WARPED_PRINT,
            Freedom.STRETCHED_PRINT,
            Freedom.BENT_CARD,
            Freedom.DECENTRING,
            Freedom.PIXEL_ASPECT);

    /** Those with too few parameters to learn their size from. */
    private static final Set<Freedom> OF_KNOWN_SIZE =
            Set.of(Freedom.FOCAL_LENGTH, Freedom.MOVING_PUPIL, Freedom.DECENTRING, Freedom.PIXEL_ASPECT);

    private static final int ROUNDS = 3;

    /**
     * As the focal length falls towards nothing, ever smaller tilts and bends mimic any perspective. A fit whose focal length falls by
     * this logarithm has slid that way, which only views that hardly show a focal length let it do.
     */
    private static final double COLLAPSE = 1;

    /** The logarithm of the odds at which the readings plainly show a freedom. */
    private static final double PLAIN = 5;

    private final Map<Freedom, Double> freedoms;
    private final Set<Freedom> plain = EnumSet.noneOf(Freedom.class);
    private final List<Solution> tried = new ArrayList<>();
    private Solution likeliest;

    Selection(Solution start, Map<Freedom, Double> allowed, Progress progress) {
        freedoms = new EnumMap<>(allowed);
        likeliest = withSizesLearnt(start);
        if (likeliest.values()[Terms.LOG_FOCAL] < start.values()[Terms.LOG_FOCAL] - COLLAPSE) {
            // The pupil moves with the angle of view, which is unknown without a focal length.
            freedoms.putAll(allowed);
            freedoms.keySet().removeAll(Set.of(Freedom.FOCAL_LENGTH, Freedom.MOVING_PUPIL));
            likeliest = withSizesLearnt(start);
        }
        tried.add(likeliest);
        for (Freedom doubtful : DOUBTFUL) {
            progress.step("Solving the lens and the poses", (DOUBTFUL.indexOf(doubtful) + 1.0) / (DOUBTFUL.size() + 1));
            Optional.ofNullable(freedoms.remove(doubtful)).ifPresent(sigma -> doubt(doubtful, sigma));
        }
    }

    private Solution withSizesLearnt(Solution start) {
        Solution solution = solve(start.bundle(), start);
        for (int round = 0; round < ROUNDS; round++) {
            Solution weighed = Noise.calibrated(solution).solve(Placement.POSE, freedoms, solution.values(), 0);
            freedoms.replaceAll(
                    (freedom, sigma) -> OF_KNOWN_SIZE.contains(freedom) ? sigma : weighed.betterSigma(freedom, sigma));
            solution = solve(weighed.bundle(), weighed);
        }
        return solution;
    }

    private void doubt(Freedom freedom, double sigma) {
        Solution without = solve(likeliest.bundle(), likeliest);
        double odds = likeliest.logEvidence() - without.logEvidence();
        // A pupil that does not plainly move is part of the curve at the card's distance, which is about the tissue's.
        boolean absorbed = freedom == Freedom.MOVING_PUPIL && !(odds > PLAIN);
        if (absorbed) {
            tried.clear();
        }
        tried.add(without);
        if (odds > PLAIN) {
            plain.add(freedom);
        }
        if (odds > 0 && !absorbed) {
            freedoms.put(freedom, sigma);
        } else {
            likeliest = without;
        }
    }

    /** The solution for other readings under the same assumptions. */
    Solution refit(Bundle bundle) {
        return bundle.solve(Placement.POSE, freedoms, likeliest.values(), 3);
    }

    private Solution solve(Bundle bundle, Solution start) {
        return bundle.solve(Placement.POSE, freedoms, start.values(), Alignment.ITERATIONS);
    }

    Solution likeliest() {
        return likeliest;
    }

    List<Solution> tried() {
        return tried;
    }

    Set<Freedom> kept() {
        return freedoms.keySet();
    }

    boolean plainlyShows(Freedom freedom) {
        return plain.contains(freedom);
    }
}
