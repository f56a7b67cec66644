package org.orthoscope.calibration.lines;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Section III-C: a line through the distortion centre stays straight, so the centre lies where the curvature of the
 * rows passes through zero, and that of the columns too.
 */
final class FirstCentre {
    private FirstCentre() {}

    /** The estimate, or the middle of the field if the lines are too straight to give one near it. */
    static RawPoint of(List<Reading> readings, Region field) {
        RawPoint middle = field.middle();
        NormalEquations equations = new NormalEquations(2);
        for (GridLines family : List.of(GridLines.rows(readings), GridLines.columns(readings))) {
            if (family.lines().size() >= 2) {
                double angle = family.fit(raw -> new CorrectedPoint(raw.x(), raw.y()), true)
                        .angle(0);
                straightAt(family, middle, angle)
                        .ifPresent(
                                offset -> equations.add(new double[] {-Math.sin(angle), Math.cos(angle)}, offset, 1));
            }
        }
        return equations
                .solve()
                .map(offset -> middle.plus(offset[0], offset[1]))
                .filter(centre -> centre.distanceTo(middle) < field.diameter() / 8)
                .orElse(middle);
    }

    /** How far to the side of the middle the curvature changes sign, by interpolation between two lines. */
    private static Optional<Double> straightAt(GridLines family, RawPoint middle, double angle) {
        List<double[]> parabolas = family.lines().stream()
                .flatMap(line -> parabola(line, middle, angle).stream())
                .sorted(Comparator.comparingDouble(parabola -> parabola[0]))
                .toList();
        return IntStream.range(1, parabolas.size())
                .filter(i -> parabolas.get(i - 1)[2] * parabolas.get(i)[2] < 0)
                .mapToObj(i -> {
                    double[] before = parabolas.get(i - 1);
                    double[] after = parabolas.get(i);
                    return before[0] + (after[0] - before[0]) * before[2] / (before[2] - after[2]);
                })
                .min(Comparator.comparingDouble(Math::abs));
    }

    /** The coefficients of y = c₀ + c₁x + c₂x², with x along the family's direction. The curvature is 2c₂. */
    private static Optional<double[]> parabola(List<Reading> line, RawPoint middle, double angle) {
        NormalEquations equations = new NormalEquations(3);
        for (Reading reading : line) {
            double dx = reading.at().x() - middle.x();
            double dy = reading.at().y() - middle.y();
            double x = dx * Math.cos(angle) + dy * Math.sin(angle);
            equations.add(new double[] {1, x, x * x}, dy * Math.cos(angle) - dx * Math.sin(angle), 1);
        }
        return equations.solve();
    }
}
