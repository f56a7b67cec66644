package org.orthoscope.calibration.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Levenberg-Marquardt with numerical derivatives.
 *
 * <p>The residuals come in blocks that each depend on a few of the parameters, as a view does on the lens and its own
 * pose. The work therefore grows in proportion to the residuals. Parameters should be scaled to about 1.
 */
public final class LeastSquares {
    private static final double STEP = 1e-7;
    private static final double SETTLED = 1e-7;

    /** With more damping, a small gain may only mean a short step along a flat valley. */
    private static final double UNDAMPED = 2e-8;

    /** Some of the residuals. One thread at a time works on a block. */
    public interface Block {
        /** The rising indices of the parameters that may be varied for these residuals. */
        int[] parameters();

        /** The residuals, weighted, for the whole vector of parameters. */
        double[] residuals(double[] values);

        static Block of(int[] parameters, UnaryOperator<double[]> residuals) {
            return new Block() {
                @Override
                public int[] parameters() {
                    return parameters;
                }

                @Override
                public double[] residuals(double[] values) {
                    return residuals.apply(values);
                }
            };
        }
    }

    private final List<Block> blocks;
    private final int shared;
    private final int groupSize;
    private final double negligible;

    /**
     * @param shared how many parameters, from the first, any block may vary. The rest come in groups, of which a block varies one
     * @param negligible a gain in the cost that is not worth another step
     */
    public LeastSquares(List<Block> blocks, int shared, int groupSize, double negligible) {
        this.blocks = List.copyOf(blocks);
        this.shared = shared;
        this.groupSize = groupSize;
        this.negligible = negligible;
    }

    /** A problem of one block in which every parameter varies. */
    public static LeastSquares of(int parameters, UnaryOperator<double[]> residuals) {
        return new LeastSquares(
                List.of(Block.of(IntStream.range(0, parameters).toArray(), residuals)), parameters, 1, 0);
    }

    /** The best parameters found from a start, which are never worse than the start. */
    public double[] minimise(double[] start, int iterations) {
        double[] values = start.clone();
        double cost = cost(values);
        double damping = negligible > 0 ? UNDAMPED / 2 : 1e-6;
        for (int iteration = 0; iteration < iterations; iteration++) {
            Curvature curvature = curvature(values);
            double[] trial = step(values, curvature, damping);
            double trialCost = cost(trial);
            while (!(trialCost <= cost)) {
                damping *= 8;
                if (damping > 1e6) {
                    return values;
                }
                trial = step(values, curvature, damping);
                trialCost = cost(trial);
            }
            boolean settled = cost - trialCost <= Math.max(SETTLED * cost, damping < UNDAMPED ? negligible : 0);
            values = trial;
            cost = trialCost;
            damping = Math.max(damping / 10, 1e-13);
            if (settled) {
                break;
            }
        }
        return values;
    }

    /** The sum of the squared residuals. */
    public double cost(double[] values) {
        double sum = 0;
        for (Block block : blocks) {
            for (double residual : block.residuals(values)) {
                sum += residual * residual;
            }
        }
        return sum;
    }

    public Curvature curvature(double[] values) {
        Curvature curvature = new Curvature(values.length, shared, groupSize);
        // Added in their order, so that the result does not depend on the threads.
        blocks.parallelStream().map(block -> part(block, values)).toList().forEach(curvature::add);
        return curvature;
    }

    private static Curvature.Part part(Block block, double[] values) {
        int[] varied = block.parameters();
        double[] residuals = block.residuals(values);
        double[][] slopes = new double[varied.length][];
        Arrays.setAll(slopes, i -> slope(block, values, varied[i], residuals));
        return new Curvature.Part(varied, slopes, residuals);
    }

    private static double[] slope(Block block, double[] values, int parameter, double[] residuals) {
        double[] moved = values.clone();
        moved[parameter] += STEP;
        double[] slope = block.residuals(moved);
        for (int i = 0; i < slope.length; i++) {
            slope[i] = (slope[i] - residuals[i]) * (1 / STEP);
        }
        return slope;
    }

    private static double[] step(double[] values, Curvature curvature, double damping) {
        double[] next = new double[values.length];
        Arrays.fill(next, Double.NaN);
        curvature.step(damping).ifPresent(fall -> Arrays.setAll(next, i -> values[i] - fall[i]));
        return next;
    }
}
