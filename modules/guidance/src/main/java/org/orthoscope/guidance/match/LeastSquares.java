package org.orthoscope.guidance.match;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Weighted linear least squares, with each unknown's column as an image. */
final class LeastSquares {
    /** Keeps the equations solvable when two columns are alike or one is empty. */
    private static final double RIDGE = 1e-6;

    private final List<float[]> columns;
    private final float[][] weighted;
    private final DMatrixRMaj normal;

    LeastSquares(List<float[]> columns, float[] weights) {
        this.columns = columns;
        int count = columns.size();
        weighted = new float[count][weights.length];
        normal = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            float[] column = columns.get(i);
            for (int cell = 0; cell < weights.length; cell++) {
                weighted[i][cell] = weights[cell] * column[cell];
            }
            for (int j = 0; j <= i; j++) {
                normal.set(i, j, dot(weighted[i], columns.get(j)));
                normal.set(j, i, normal.get(i, j));
            }
            normal.add(i, i, RIDGE * (normal.get(i, i) + 1e-3));
        }
    }

    static double dot(float[] a, float[] b) {
        // Two sums, so that each addition need not wait for the one before.
        double even = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        double odd = 0;
        for (int i = 1; i < a.length; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }

    /** The multiples of the columns whose sum comes nearest to an image. */
    double[] solve(float[] target) {
        var projections = new DMatrixRMaj(columns.size(), 1);
        for (int i = 0; i < columns.size(); i++) {
            projections.set(i, dot(weighted[i], target));
        }
        var solution = new DMatrixRMaj(columns.size(), 1);
        return CommonOps_DDRM.solve(normal, projections, solution) ? solution.getData() : new double[columns.size()];
    }

    /** What is left of an image without those multiples of the columns. */
    float[] residuals(float[] target, double[] multiples) {
        float[] residuals = target.clone();
        for (int i = 0; i < multiples.length; i++) {
            float[] column = columns.get(i);
            float multiple = (float) multiples[i];
            for (int cell = 0; cell < residuals.length; cell++) {
                residuals[cell] -= multiple * column[cell];
            }
        }
        return residuals;
    }
}
