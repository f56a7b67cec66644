package org.orthoscope.guidance.match;

import java.util.Arrays;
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
        // Eight products are added as floats first, which is quicker and loses nothing that matters.
        double sum = 0;
        int i = 0;
        for (; i + 7 < a.length; i += 8) {
            sum += ((a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]))
                    + ((a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5]) + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]));
        }
        for (; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The multiples of the columns whose sum comes nearest to an image. */
    double[] solve(float[] target) {
        double[] projections = new double[weighted.length];
        Arrays.setAll(projections, i -> dot(weighted[i], target));
        return solve(projections);
    }

    /** The solution for each part of an image, with the rest at zero. They add up to the solution for the whole. */
    List<double[]> solveByParts(float[] target, int[] partOfCell, int parts) {
        double[][] projections = new double[parts][weighted.length];
        for (int cell = 0; cell < target.length; cell++) {
            double[] ofPart = projections[partOfCell[cell]];
            for (int i = 0; i < weighted.length; i++) {
                ofPart[i] += weighted[i][cell] * target[cell];
            }
        }
        return Arrays.stream(projections).map(this::solve).toList();
    }

    private double[] solve(double[] projections) {
        var solution = new DMatrixRMaj(projections.length, 1);
        return CommonOps_DDRM.solve(normal, new DMatrixRMaj(projections), solution)
                ? solution.getData()
                : new double[projections.length];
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
