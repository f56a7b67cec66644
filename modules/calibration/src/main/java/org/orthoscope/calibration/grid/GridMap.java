package org.orthoscope.calibration.grid;

import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;

/** Where each place on the target, in pitches, appears in the frame. */
@FunctionalInterface
public interface GridMap {
    RawPoint at(double column, double row);

    /** The steps in the frame to the next column and the next row. */
    default Jacobian basisAt(Cell cell) {
        RawPoint right = at(cell.column() + 0.125, cell.row());
        RawPoint left = at(cell.column() - 0.125, cell.row());
        RawPoint below = at(cell.column(), cell.row() + 0.125);
        RawPoint above = at(cell.column(), cell.row() - 0.125);
        return new Jacobian(right.x() - left.x(), below.x() - above.x(), right.y() - left.y(), below.y() - above.y())
                .scaled(4);
    }
}
