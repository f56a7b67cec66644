package org.orthoscope.calibration.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.orthoscope.calibration.grid.GridMap;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/** The parameters that best fit a bundle under one set of assumptions. */
final class Solution {
    /** The curve follows its formula this far beyond the outermost reading, and its tangent from there. */
    private static final double EXTRAPOLATION = 1.2;

    private final Bundle bundle;
    private final Placement placement;
    private final Prior prior;
    private final LeastSquares problem;
    private final double[] values;

    Solution(Bundle bundle, Placement placement, Prior prior, LeastSquares problem, double[] values) {
        this.bundle = bundle;
        this.placement = placement;
        this.prior = prior;
        this.problem = problem;
        this.values = values;
    }

    Bundle bundle() {
        return bundle;
    }

    double[] values() {
        return values.clone();
    }

    double cost() {
        return problem.cost(values);
    }

    int freeParameters() {
        return (int) prior.free(0, values.length).count();
    }

    List<Residual> residuals(int view) {
        double[] misses = bundle.missesPx(placement, values, view);
        Sheet sheet = bundle.sheets().get(view);
        return IntStream.range(0, sheet.readings().size())
                .mapToObj(i -> new Residual(
                        sheet.readings().get(i),
                        misses[2 * i],
                        misses[2 * i + 1],
                        sheet.sigmasPx().get(i)))
                .toList();
    }

    List<List<Residual>> residuals() {
        return IntStream.range(0, bundle.sheets().size())
                .mapToObj(this::residuals)
                .toList();
    }

    double rmsPx() {
        return Samples.rootMeanSquare(residuals().stream().flatMap(List::stream).toList(), Residual::length);
    }

    Lens lens() {
        Camera camera = new Camera(bundle.anchor(), values);
        double outermostPx = bundle.sheets().stream()
                .flatMap(sheet -> sheet.readings().stream())
                .mapToDouble(reading -> camera.radiusPx(reading.at()))
                .max()
                .orElseThrow();
        return camera.lens(EXTRAPOLATION * outermostPx);
    }

    /** Where the target lies in a view. What is behind the lens has no place, and maps to NaN. */
    GridMap map(int view) {
        Lens lens = lens();
        Sheet.Origin origin = bundle.sheets().get(view).origin();
        double[] matrix = placement.matrix(values, Terms.ofView(view));
        return (column, row) -> {
            double u = origin.u(column);
            double v = origin.v(row);
            double scale = bundle.anchor().unitPx() / Placement.towards(matrix, 2, u, v);
            return scale > 0
                    ? lens.distort(new CorrectedPoint(
                            scale * Placement.towards(matrix, 0, u, v), scale * Placement.towards(matrix, 1, u, v)))
                    : new RawPoint(Double.NaN, Double.NaN);
        };
    }

    /** The logarithm of how likely the readings are under these assumptions, by Laplace's approximation. */
    double logEvidence() {
        DMatrixRMaj root = problem.curvature(values);
        if (!DecompositionFactory_DDRM.chol(root.numRows, true).decompose(root)) {
            return Double.NEGATIVE_INFINITY;
        }
        double logWidth = IntStream.range(0, root.numRows)
                .mapToDouble(i -> -Math.log(root.get(i, i)))
                .sum();
        return logWidth - prior.logVolume() - cost() / 2;
    }

    /**
     * Independent changes of the shared parameters, each one standard deviation long: the columns of a square root of
     * their covariance. None if the readings leave the solution open.
     */
    List<double[]> deviations() {
        DMatrixRMaj covariance = problem.curvature(values);
        if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
            return List.of();
        }
        DMatrixRMaj root = CommonOps_DDRM.extract(covariance, 0, Terms.SHARED, 0, Terms.SHARED);
        if (!DecompositionFactory_DDRM.chol(Terms.SHARED, true).decompose(root)) {
            return List.of();
        }
        return prior.free(0, Terms.SHARED)
                .mapToObj(column -> CommonOps_DDRM.extractColumn(root, column, null).data)
                .toList();
    }
}
