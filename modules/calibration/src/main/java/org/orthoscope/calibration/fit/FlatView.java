package org.orthoscope.calibration.fit;

import java.util.List;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/** The perspective view of a flat grid that best matches one picture's readings, through a lens that is given. */
public final class FlatView {
    private final Lens lens;
    private final Sheet.Origin origin;
    private final double unitPx;
    private final double[] homography;

    public FlatView(Lens lens, List<Reading> readings) {
        this.lens = lens;
        origin = Sheet.Origin.of(readings);
        unitPx = lens.curve().unitPx();
        List<CorrectedPoint> corrected =
                readings.stream().map(reading -> lens.correct(reading.at())).toList();
        List<Jacobian> toRaw = readings.stream()
                .map(reading -> lens.stretchAt(reading.at()).inverse())
                .toList();
        double[] start = Starts.homography(origin, readings, raw -> {
            CorrectedPoint point = lens.correct(raw);
            double length = Math.hypot(point.radius(), unitPx);
            return new double[] {point.x() / length, point.y() / length, unitPx / length};
        });
        homography = LeastSquares.of(start.length, h -> {
                    double[] misses = new double[2 * readings.size()];
                    for (int i = 0; i < readings.size(); i++) {
                        Cell cell = readings.get(i).cell();
                        CorrectedPoint expected = project(h, cell.column(), cell.row());
                        double dx = corrected.get(i).x() - expected.x();
                        double dy = corrected.get(i).y() - expected.y();
                        misses[2 * i] = toRaw.get(i).x(dx, dy);
                        misses[2 * i + 1] = toRaw.get(i).y(dx, dy);
                    }
                    return misses;
                })
                .minimise(start, 10);
    }

    /** Where a cell should be in the raw frame. */
    public RawPoint expected(Cell cell) {
        return lens.distort(project(homography, cell.column(), cell.row()));
    }

    public double missPx(Reading reading) {
        return expected(reading.cell()).distanceTo(reading.at());
    }

    /** How many corrected pixels a pitch spans at the middle of the readings. */
    public double pitchPx() {
        CorrectedPoint middle = project(homography, origin.column(), origin.row());
        CorrectedPoint right = project(homography, origin.column() + 1, origin.row());
        CorrectedPoint below = project(homography, origin.column(), origin.row() + 1);
        return Math.sqrt(new Jacobian(
                        right.x() - middle.x(), below.x() - middle.x(), right.y() - middle.y(), below.y() - middle.y())
                .determinant());
    }

    private CorrectedPoint project(double[] h, double column, double row) {
        double u = origin.u(column);
        double v = origin.v(row);
        double scale = unitPx / (h[6] * u + h[7] * v + 1);
        return new CorrectedPoint(scale * (h[0] * u + h[1] * v + h[2]), scale * (h[3] * u + h[4] * v + h[5]));
    }
}
