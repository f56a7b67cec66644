package org.orthoscope.calibration.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * Levenberg-Marquardt with numerical derivatives.
 *
 * <p>The residuals come in blocks that each depend on a few of the parameters, as a view does on the lens and its own
 * pose. The work therefore grows in proportion to the residuals. Parameters should be scaled to about 1.
 */
public final class LeastSquares {
    private static final double STEP = 1e-7;
    private static final double SETTLED = 1e-7;

    /** Some of the residuals. */
    public interface Block {
        /** The indices of the parameters that may be varied for these residuals. */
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

    public LeastSquares(List<Block> blocks) {
        this.blocks = List.copyOf(blocks);
    }

    /** A problem of one block in which every parameter varies. */
    public static LeastSquares of(int parameters, UnaryOperator<double[]> residuals) {
        return new LeastSquares(List.of(Block.of(IntStream.range(0, parameters).toArray(), residuals)));
    }

    /** The best parameters found from a start, which are never worse than the start. */
    public double[] minimise(double[] start, int iterations) {
        double[] values = start.clone();
        double cost = cost(values);
        double damping = 1e-6;
        for (int iteration = 0; iteration < iterations; iteration++) {
            DMatrixRMaj gradient = new DMatrixRMaj(values.length, 1);
            DMatrixRMaj curvature = linearise(values, gradient);
            double[] trial = step(values, curvature, gradient, damping);
            double trialCost = cost(trial);
            while (!(trialCost <= cost)) {
                damping *= 8;
                if (damping > 1e6) {
                    return values;
                }
                trial = step(values, curvature, gradient, damping);
                trialCost = cost(trial);
            }
            boolean settled = cost - trialCost <= SETTLED * cost;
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

    /** JᵀJ, whose inverse is the covariance. A parameter that no block varies has 1 on the diagonal, and no more. */
    public DMatrixRMaj curvature(double[] values) {
        return linearise(values, new DMatrixRMaj(values.length, 1));
    }

    private DMatrixRMaj linearise(double[] values, DMatrixRMaj gradient) {
        DMatrixRMaj curvature = new DMatrixRMaj(values.length, values.length);
        for (Block block : blocks) {
            int[] varied = block.parameters();
            double[] residuals = block.residuals(values);
            double[][] slopes = new double[varied.length][];
            for (int i = 0; i < varied.length; i++) {
                slopes[i] = slope(block, values, varied[i], residuals);
                gradient.add(varied[i], 0, dot(slopes[i], residuals));
                for (int j = 0; j <= i; j++) {
                    double sum = curvature.get(varied[i], varied[j]) + dot(slopes[i], slopes[j]);
                    curvature.set(varied[i], varied[j], sum);
                    curvature.set(varied[j], varied[i], sum);
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (curvature.get(i, i) == 0) {
                curvature.set(i, i, 1);
            }
        }
        return curvature;
    }

    /** The derivative of a block's residuals by one parameter. */
    public static double[] slope(Block block, double[] values, int parameter, double[] residuals) {
        double[] moved = values.clone();
        moved[parameter] += STEP;
        double[] slope = block.residuals(moved);
        for (int i = 0; i < slope.length; i++) {
            slope[i] = (slope[i] - residuals[i]) * (1 / STEP);
        }
        return slope;
    }

    private static double dot(double[] a, double[] b) {
        return VectorVectorMult_DDRM.innerProd(DMatrixRMaj.wrap(a.length, 1, a), DMatrixRMaj.wrap(b.length, 1, b));
    }

    private static double[] step(double[] values, DMatrixRMaj curvature, DMatrixRMaj gradient, double damping) {
        DMatrixRMaj damped = curvature.copy();
        for (int i = 0; i < values.length; i++) {
            damped.set(i, i, damped.get(i, i) * (1 + damping));
        }
        DMatrixRMaj change = new DMatrixRMaj(values.length, 1);
        boolean solved = CommonOps_DDRM.solveSPD(damped, gradient, change);
        double[] next = new double[values.length];
        Arrays.setAll(next, i -> solved ? values[i] - change.get(i) : Double.NaN);
        return next;
    }
}
