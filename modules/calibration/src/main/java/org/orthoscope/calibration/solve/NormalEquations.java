package org.orthoscope.calibration.solve;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A small linear least-squares problem, built one equation at a time. */
public final class NormalEquations {
    private final int unknowns;
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj rightSide;

    public NormalEquations(int unknowns) {
        this.unknowns = unknowns;
        matrix = new DMatrixRMaj(unknowns, unknowns);
        rightSide = new DMatrixRMaj(unknowns, 1);
    }

    /** Asks that {@code row · solution = value}. */
    public void add(double[] row, double value, double weight) {
        double[] sums = matrix.data;
        for (int i = 0; i < unknowns; i++) {
            double weighted = weight * row[i];
            if (weighted != 0) {
                rightSide.data[i] += weighted * value;
                for (int j = 0, at = i * unknowns; j <= i; j++, at++) {
                    sums[at] += weighted * row[j];
                }
            }
        }
    }

    /** Asks that one unknown be zero, which keeps the problem solvable when the equations say nothing of it. */
    public void restrain(int unknown, double weight) {
        matrix.add(unknown, unknown, weight);
    }

    /** The solution, unless the equations leave it open. */
    public Optional<double[]> solve() {
        return solveFor(rightSide);
    }

    /** The variance of one unknown if an equation of weight 1 has variance 1. */
    public double variance(int unknown) {
        DMatrixRMaj unit = new DMatrixRMaj(unknowns, 1);
        unit.set(unknown, 1);
        return solveFor(unit).map(column -> column[unknown]).orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<double[]> solveFor(DMatrixRMaj side) {
        DMatrixRMaj whole = matrix.copy();
        CommonOps_DDRM.symmLowerToFull(whole);
        DMatrixRMaj solution = new DMatrixRMaj(unknowns, 1);
        boolean solved =
                CommonOps_DDRM.solveSPD(whole, side, solution) && !MatrixFeatures_DDRM.hasUncountable(solution);
        return solved ? Optional.of(solution.data) : Optional.empty();
    }
}
