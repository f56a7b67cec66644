package org.orthoscope.calibration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Observation;

/**
 * The measures of Table II in Helferty et al.: how far the corrected dots lie from an ideal grid whose perimeter is
 * 1000, once that grid is turned, scaled and moved to fit. It suits only a target that faces the lens.
 */
public record PlacementError(Measure distance, Measure horizontal, Measure vertical) {
    private static final double PERIMETER = 1000;

    /** The statistics of one kind of error over all dots. */
    public record Measure(double mean, double standardDeviation, double maximum) {
        private static Measure of(DoubleStream errors) {
            double[] all = errors.map(Math::abs).toArray();
            DoubleSummaryStatistics summary = Arrays.stream(all).summaryStatistics();
            double squares = Arrays.stream(all)
                    .map(error -> Math.pow(error - summary.getAverage(), 2))
                    .sum();
            return new Measure(summary.getAverage(), Math.sqrt(squares / (all.length - 1)), summary.getMax());
        }
    }

    /** The error of a lens on the observations of one view. */
    public static PlacementError of(Lens lens, List<Observation> view) {
        double pitch = PERIMETER / (2 * (extent(view, Observation::column) + extent(view, Observation::row)));
        NormalEquations equations = new NormalEquations(4);
        for (Observation dot : view) {
            CorrectedPoint at = lens.correct(dot.seen());
            equations.add(new double[] {at.x(), -at.y(), 1, 0}, pitch * dot.column(), 1);
            equations.add(new double[] {at.y(), at.x(), 0, 1}, pitch * dot.row(), 1);
        }
        double[] fit = equations.solve().orElseThrow();
        Jacobian toGrid = new Jacobian(fit[0], -fit[1], fit[1], fit[0]);
        // The grid's own axes are arbitrary, so errors are turned back to the picture's.
        Jacobian toPicture = toGrid.transposed().scaled(1 / toGrid.longest());
        List<CorrectedPoint> errors = view.stream()
                .map(dot -> {
                    CorrectedPoint at = lens.correct(dot.seen());
                    double along = toGrid.x(at.x(), at.y()) + fit[2] - pitch * dot.column();
                    double down = toGrid.y(at.x(), at.y()) + fit[3] - pitch * dot.row();
                    return new CorrectedPoint(toPicture.x(along, down), toPicture.y(along, down));
                })
                .toList();
        return new PlacementError(
                Measure.of(errors.stream().mapToDouble(CorrectedPoint::radius)),
                Measure.of(errors.stream().mapToDouble(CorrectedPoint::x)),
                Measure.of(errors.stream().mapToDouble(CorrectedPoint::y)));
    }

    private static int extent(List<Observation> view, ToIntFunction<Observation> index) {
        IntSummaryStatistics range = view.stream().mapToInt(index).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
