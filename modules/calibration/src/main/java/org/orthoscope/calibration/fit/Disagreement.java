package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.orthoscope.calibration.solve.Curvature;

/**
 * Widens a solution's covariance by as much as its views disagree.
 *
 * <p>Each view pulls the lens its own way. The covariance says how hard each should pull if its errors were only those that the
 * model knows. Where they pull harder, the errors are larger by the same ratio, which is Birge's.
 *
 * <p>A card's faults are the same in every view, so they average out less than the model has it, and they act in a few directions
 * only. Where there are such faults, the scatter of the pulls themselves is added, as in a cluster-robust variance.
 */
final class Disagreement {
    private Disagreement() {}

    /**
     * The columns of a square root of the widened covariance, for the parameters that are free. None if it has no root.
     *
     * @param faulty whether the solution holds faults of the card or the hand
     */
    static List<double[]> deviations(Curvature.Posterior posterior, int[] free, boolean faulty) {
        DMatrixRMaj covariance = posterior.covariance();
        DMatrixRMaj widened = covariance.createLike();
        // One pull of the expected size is counted in, so that a single view, which cannot disagree, gives about 1.
        double seen = 1;
        double expected = 1;
        for (Curvature.Sums view : posterior.groups()) {
            DMatrixRMaj pull = CommonOps_DDRM.mult(covariance, view.gradient(), null);
            DMatrixRMaj leverage = CommonOps_DDRM.mult(covariance, view.matrix(), null);
            DMatrixRMaj rest = CommonOps_DDRM.subtract(CommonOps_DDRM.identity(leverage.numRows), leverage, null);
            seen += CommonOps_DDRM.dot(pull, view.gradient());
            expected += CommonOps_DDRM.trace(CommonOps_DDRM.mult(leverage, rest, null));
            DMatrixRMaj leftOut = pull.createLike();
            if (faulty && posterior.groups().size() > 1 && CommonOps_DDRM.solve(rest, pull, leftOut)) {
                // A view has drawn the fit towards itself, so its pull understates its error. Leaving it out overstates
                // it.
                CommonOps_DDRM.addEquals(leftOut, pull);
                CommonOps_DDRM.multAddTransB(0.25, leftOut, leftOut, widened);
            }
        }
        CommonOps_DDRM.addEquals(widened, Math.max(1, seen / expected), covariance);
        if (!DecompositionFactory_DDRM.chol(widened.numRows, true).decompose(widened)) {
            return List.of();
        }
        return Arrays.stream(free)
                .mapToObj(column -> CommonOps_DDRM.extractColumn(widened, column, null).data)
                .toList();
    }
}
