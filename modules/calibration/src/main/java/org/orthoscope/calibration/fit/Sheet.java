package org.orthoscope.calibration.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orthoscope.calibration.Distance;
import org.orthoscope.calibration.grid.Layout;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;

/**
 * One view of the target, ready to be fitted.
 *
 * @param sigmasPx for each reading, the standard deviation of each of its coordinates
 */
record Sheet(Origin origin, Layout layout, List<Reading> readings, List<Double> sigmasPx, Optional<Distance> distance) {
    /** The middle and the RMS radius of the visible cells, by which places on the target are scaled to about 1. */
    record Origin(double column, double row, double spread) {
        static Origin of(List<Reading> readings) {
            double column = readings.stream()
                    .mapToInt(reading -> reading.cell().column())
                    .average()
                    .orElse(0);
            double row = readings.stream()
                    .mapToInt(reading -> reading.cell().row())
                    .average()
                    .orElse(0);
            return new Origin(
                    column,
                    row,
                    Samples.rootMeanSquare(
                            readings,
                            reading -> Math.hypot(
                                    reading.cell().column() - column,
                                    reading.cell().row() - row)));
        }

        double u(double anyColumn) {
            return (anyColumn - column) / spread;
        }

        double v(double anyRow) {
            return (anyRow - row) / spread;
        }
    }

    static Sheet of(List<Reading> readings, Layout layout, Optional<Distance> distance) {
        return new Sheet(Origin.of(readings), layout, List.of(), List.of(), distance).with(readings, Reading::noisePx);
    }

    Sheet with(List<Reading> others, ToDoubleFunction<Reading> sigmaPx) {
        return new Sheet(
                origin,
                layout,
                others,
                others.stream().map(sigmaPx::applyAsDouble).toList(),
                distance);
    }

    Sheet only(Predicate<Reading> kept) {
        List<Integer> indices = IntStream.range(0, readings.size())
                .filter(i -> kept.test(readings.get(i)))
                .boxed()
                .toList();
        return new Sheet(
                origin,
                layout,
                indices.stream().map(readings::get).toList(),
                indices.stream().map(sigmasPx::get).toList(),
                distance);
    }

    List<Sheet> halves() {
        return List.of(part(0, readings.size() / 2), part(readings.size() / 2, readings.size()));
    }

    private Sheet part(int from, int to) {
        return new Sheet(origin, layout, readings.subList(from, to), sigmasPx.subList(from, to), distance);
    }

    Sheet scaled(double factor) {
        return new Sheet(
                origin,
                layout,
                readings,
                sigmasPx.stream().map(sigma -> sigma * factor).toList(),
                distance);
    }

    Sheet laidOut(Layout other) {
        return new Sheet(origin, other, readings, sigmasPx, distance);
    }
}
