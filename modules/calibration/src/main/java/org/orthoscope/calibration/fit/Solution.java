package org.orthoscope.calibration.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.calibration.grid.GridMap;
import org.orthoscope.calibration.solve.Curvature;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/** The parameters that best fit a bundle under one set of assumptions. */
final class Solution {
    private final Bundle bundle;
    private final Placement placement;
    private final Prior prior;
    private final LeastSquares problem;
    private final double[] values;
    private Curvature.@Nullable Posterior posterior;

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

    /** How many parameters the readings determine. One that its prior holds counts in part. */
    double determinedParameters() {
        return posterior().map(known -> prior.determined(known.variances())).orElse((double)
                prior.free(0, values.length).count());
    }

    double rmsPx(int view) {
        return Samples.rootMeanSquare(residuals(view), Residual::length);
    }

    List<Residual> residuals(int view) {
        double[] misses =
                new Misses(bundle.anchor(), bundle.sheets().get(view), placement, Terms.ofView(view)).inPixels(values);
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
        return camera.lens(outermostPx, bundle.anchor().middle());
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
        return posterior()
                .map(known -> -known.logDeterminant() / 2 - prior.logVolume() - cost() / 2)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The standard deviation of a freedom's parameters that suits the readings better than the one that was assumed. */
    double betterSigma(Freedom freedom, double assumed) {
        int[] parameters = freedom.parameters(bundle.sheets().size());
        return assumed
                * posterior()
                        .map(known ->
                                prior.surprise(parameters, values, known.variances(), freedom.usualSigma() / assumed))
                        .orElse(1.0);
    }

    /**
     * Independent changes of the shared parameters, each one standard deviation long, allowing for how the views disagree.
     * None if the readings leave the solution open.
     */
    List<double[]> deviations() {
        return posterior()
                .map(known -> Disagreement.deviations(
                        known,
                        prior.free(0, Terms.SHARED).toArray(),
                        prior.free(Terms.SHARED + Placement.BEND, Terms.ofView(1))
                                .findAny()
                                .isPresent()))
                .orElse(List.of());
    }

    private Optional<Curvature.Posterior> posterior() {
        if (posterior == null) {
            posterior = problem.curvature(values).posterior().orElse(null);
        }
        return Optional.ofNullable(posterior);
    }
}
