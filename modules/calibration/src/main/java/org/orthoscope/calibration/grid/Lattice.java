package org.orthoscope.calibration.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Marks that have their rows and columns.
 *
 * @param layout the one in which the dots are round
 */
public record Lattice(Map<Cell, Mark> marks, Layout layout) {
    private static final int REACH = 2;
    private static final double UNDISTORTED_PITCHES = 0.06;
    /** Holds the bending terms back just enough that a few marks in a row still give an answer. */
    private static final double STIFFNESS = 0.02;

    public int size() {
        return marks.size();
    }

    public Region hull() {
        return Region.around(marks.values().stream().map(Mark::at).toList());
    }

    /**
     * A fibre bundle is a hexagonal grid of light dots too, however its rows were counted. It lies behind the lens, so it shows no
     * distortion and no perspective.
     */
    boolean isHoneycomb() {
        NormalEquations x = new NormalEquations(3);
        NormalEquations y = new NormalEquations(3);
        marks.forEach((cell, mark) -> {
            x.add(new double[] {cell.column(), cell.row(), 1}, mark.at().x(), 1);
            y.add(new double[] {cell.column(), cell.row(), 1}, mark.at().y(), 1);
        });
        double[] xs = x.solve().orElseGet(() -> new double[3]);
        double[] ys = y.solve().orElseGet(() -> new double[3]);
        Jacobian basis = new Jacobian(xs[0], xs[1], ys[0], ys[1]);
        List<Double> stepsPx = new Cell(0, 0)
                .around(2).stream()
                        .map(cell -> basis.length(cell.column(), cell.row()))
                        .sorted()
                        .toList();
        double offPx = Samples.rootMeanSquare(marks.entrySet(), entry -> {
            Cell cell = entry.getKey();
            RawPoint even = new RawPoint(xs[2], ys[2])
                    .plus(basis.x(cell.column(), cell.row()), basis.y(cell.column(), cell.row()));
            return even.distanceTo(entry.getValue().at());
        });
        return Layout.isHexagon(stepsPx) && offPx < UNDISTORTED_PITCHES * stepsPx.get(0);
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
