package org.orthoscope.calibration.grid;

import java.util.Map;
import java.util.Optional;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/** Marks that have their rows and columns. */
public record Lattice(Map<Cell, Mark> marks) {
    private static final int REACH = 2;
    /** Holds the bending terms back just enough that a few marks in a row still give an answer. */
    private static final double STIFFNESS = 0.02;

    public int size() {
        return marks.size();
    }

    public Region hull() {
        return Region.around(marks.values().stream().map(Mark::at).toList());
    }

    /** The quadratic that best fits the marks around a cell, unless they are too few or all in one line. */
    public Optional<GridMap> near(Cell cell) {
        NormalEquations x = new NormalEquations(6);
        NormalEquations y = new NormalEquations(6);
        int count = 0;
        for (Cell other : cell.around(REACH + 1)) {
            Mark mark = marks.get(other);
            if (mark != null) {
                double[] terms = terms(other.column() - cell.column(), other.row() - cell.row());
                double weight = 1 / Math.pow(terms[3] + terms[5], 1.5);
                x.add(terms, mark.at().x(), weight);
                y.add(terms, mark.at().y(), weight);
                count++;
            }
        }
        for (int term = 3; term < 6; term++) {
            x.restrain(term, STIFFNESS);
            y.restrain(term, STIFFNESS);
        }
        if (count < 4 || x.variance(1) + x.variance(2) > 1e3) {
            return Optional.empty();
        }
        return x.solve()
                .flatMap(xs -> y.solve().map(ys -> (column, row) -> {
                    double[] terms = terms(column - cell.column(), row - cell.row());
                    return new RawPoint(dot(xs, terms), dot(ys, terms));
                }));
    }

    private static double[] terms(double u, double v) {
        return new double[] {1, u, v, u * u, u * v, v * v};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
    }
}
