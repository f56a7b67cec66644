package org.orthoscope.calibration.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;

/** The rows, or the columns, of the target in one view: each line is the readings on it. */
public record GridLines(List<List<Reading>> lines) {
    /** Two points always lie on a line, and three say little. */
    private static final int SHORTEST = 4;

    /** The family that runs more nearly across the picture. */
    public static GridLines rows(List<Reading> readings) {
        return family(readings, true);
    }

    /** The family that runs more nearly down the picture. */
    public static GridLines columns(List<Reading> readings) {
        return family(readings, false);
    }

    private static GridLines family(List<Reading> readings, boolean across) {
        GridLines one = by(readings, Cell::row);
        GridLines other = by(readings, Cell::column);
        return (one.acrossness() >= other.acrossness()) == across ? one : other;
    }

    private static GridLines by(List<Reading> readings, ToIntFunction<Cell> line) {
        Map<Integer, List<Reading>> lines = new TreeMap<>();
        readings.forEach(reading -> lines.computeIfAbsent(line.applyAsInt(reading.cell()), index -> new ArrayList<>())
                .add(reading));
        return new GridLines(
                lines.values().stream().filter(each -> each.size() >= SHORTEST).toList());
    }

    private double acrossness() {
        return Samples.median(lines, line -> {
            RawPoint first = line.get(0).at();
            RawPoint last = line.get(line.size() - 1).at();
            return Math.abs(last.x() - first.x()) / last.distanceTo(first);
        });
    }

    /** The lines after a mapping, fitted with one direction for all if they are to be parallel. */
    public LineFit fit(Function<RawPoint, CorrectedPoint> mapping, boolean parallel) {
        return new LineFit(
                lines.stream()
                        .map(line -> line.stream()
                                .map(reading -> mapping.apply(reading.at()))
                                .toList())
                        .toList(),
                parallel);
    }

    /** The readings, line after line, in the order of a fit's distances. */
    public List<Reading> readings() {
        return lines.stream().flatMap(List::stream).toList();
    }
}
