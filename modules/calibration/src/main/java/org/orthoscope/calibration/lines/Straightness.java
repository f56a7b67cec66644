package org.orthoscope.calibration.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;

/**
 * Section III-D: the error of one direction's lines (equation 3), and the polynomial that minimises it about a centre.
 *
 * <p>Two departures from the paper. Its error falls to zero as the coefficients shrink, so here the first is 1 and the
 * error is divided by the pattern's size. Its update rule divides by a gradient that can vanish, so here the solver is
 * Levenberg-Marquardt, reweighted until it minimises the absolute error.
 */
final class Straightness {
    /** a₂ to a₅ of the fifth-order polynomial. */
    static final int TERMS = 4;
    /** Keeps a point that lies on its line from taking all the weight. A share of the pattern's size. */
    private static final double SMALLEST_ERROR = 2e-5;

    private final List<GridLines> views;
    private final boolean parallel;
    private final double unitPx;
    /** Each line counts the same, however many dots it has. */
    private final double[] shares;

    Straightness(List<GridLines> views, boolean parallel, double unitPx) {
        this.views = views;
        this.parallel = parallel;
        this.unitPx = unitPx;
        long lines = views.stream().mapToLong(view -> view.lines().size()).sum();
        shares = views.stream()
                .flatMap(view -> view.lines().stream())
                .flatMapToDouble(line -> line.stream().mapToDouble(reading -> 1.0 / (lines * line.size())))
                .toArray();
    }

    double error(RawPoint centre, double[] coefficients) {
        double[] distances = distances(centre, coefficients);
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * Math.abs(distances[i]))
                .sum();
    }

    double[] minimise(RawPoint centre, double[] start, int rounds) {
        double[] coefficients = start;
        for (int round = 0; round < rounds; round++) {
            double[] weights = distances(centre, coefficients);
            Arrays.setAll(weights, i -> Math.sqrt(shares[i] / Math.max(SMALLEST_ERROR, Math.abs(weights[i]))));
            coefficients = LeastSquares.of(TERMS, trial -> {
                        double[] distances = distances(centre, trial);
                        Arrays.setAll(distances, i -> distances[i] * weights[i]);
                        return distances;
                    })
                    .minimise(coefficients, 1);
        }
        return coefficients;
    }

    private double[] distances(RawPoint centre, double[] a) {
        double[] distances = new double[shares.length];
        int next = 0;
        for (GridLines view : views) {
            LineFit fit = view.fit(raw -> expand(raw, centre, a), parallel);
            for (int i = 0; i < fit.count(); i++) {
                distances[next++] = fit.distance(i) / fit.size();
            }
        }
        return distances;
    }

    /** Equation 1. */
    private CorrectedPoint expand(RawPoint raw, RawPoint centre, double[] a) {
        double s = raw.distanceTo(centre) / unitPx;
        double gain = 1 + s * (a[0] + s * (a[1] + s * (a[2] + s * a[3])));
        return new CorrectedPoint(gain * (raw.x() - centre.x()), gain * (raw.y() - centre.y()));
    }
}
