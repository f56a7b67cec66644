package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.orthoscope.optics.Estimate;

/**
 * Solutions under rival assumptions, each with the probability that the readings give it.
 *
 * <p>One solution's covariance says how noise could move it, but not that its assumptions could be wrong. So the
 * uncertainty of any result is taken over all of them: each one's own covariance, and its distance from the result.
 */
final class Ensemble {
    private static final double NEGLIGIBLE = 1e-4;
    /** Deviations are followed only this far, and the effect is scaled up, to keep to the first order. */
    private static final double NUDGE = 1e-3;

    private final List<Member> members = new ArrayList<>();

    private record Member(Solution solution, double probability, List<double[]> deviations) {}

    Ensemble(List<Solution> solutions) {
        double best =
                solutions.stream().mapToDouble(Solution::logEvidence).max().orElseThrow();
        double total = solutions.stream()
                .mapToDouble(each -> Math.exp(each.logEvidence() - best))
                .sum();
        for (Solution solution : solutions) {
            double probability = Math.exp(solution.logEvidence() - best) / total;
            if (probability > NEGLIGIBLE) {
                members.add(new Member(solution, probability, solution.deviations()));
            }
        }
    }

    /** Whether the readings determine every solution that matters. */
    boolean isDetermined() {
        return !members.isEmpty()
                && members.stream().noneMatch(member -> member.deviations().isEmpty());
    }

    /**
     * Independent parts of an error, whose outer products add up to its mean square.
     *
     * @param error the error that there would be if the given parameters were the truth
     */
    List<double[]> partsOf(UnaryOperator<double[]> error) {
        List<double[]> parts = new ArrayList<>();
        for (Member member : members) {
            double weight = Math.sqrt(member.probability());
            double[] offset = error.apply(member.solution().values());
            parts.add(Arrays.stream(offset).map(each -> each * weight).toArray());
            for (double[] deviation : member.deviations()) {
                double[] values = member.solution().values();
                for (int i = 0; i < deviation.length; i++) {
                    values[i] += NUDGE * deviation[i];
                }
                double[] moved = error.apply(values);
                Arrays.setAll(moved, i -> (moved[i] - offset[i]) * weight / NUDGE);
                parts.add(moved);
            }
        }
        return parts;
    }

    /** A value with the 95% margin that covers what the solutions make of it. */
    Estimate estimate(double value, ToDoubleFunction<double[]> quantity) {
        double squares = partsOf(values -> new double[] {quantity.applyAsDouble(values) - value}).stream()
                .mapToDouble(part -> part[0] * part[0])
                .sum();
        return new Estimate(value, 1.96 * Math.sqrt(squares));
    }
}
