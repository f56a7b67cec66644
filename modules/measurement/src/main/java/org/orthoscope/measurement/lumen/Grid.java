package org.orthoscope.measurement.lumen;

import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;

/**
 * Square cells over a frame, numbered row by row.
 *
 * @param margin how many cells it reaches beyond the frame on each side
 */
record Grid(int width, int height, double cellPx, int margin) {
    static Grid over(FrameSize size, double cellPx, int margin) {
        return new Grid(
                (int) (size.width() / cellPx) + 2 * margin,
                (int) (size.height() / cellPx) + 2 * margin,
                cellPx,
                margin);
    }

    int size() {
        return width * height;
    }

    /** The cell's number, or -1 beyond the grid. */
    int cell(int column, int row) {
        return column >= 0 && row >= 0 && column < width && row < height ? row * width + column : -1;
    }

    /** The cell that holds a point, or else the nearest. */
    int cellAt(RawPoint point) {
        return cell((int) Math.max(0, Math.min(width - 1, Math.round(column(point)))), (int)
                Math.max(0, Math.min(height - 1, Math.round(row(point)))));
    }

    RawPoint middleOf(int cell) {
        return new RawPoint(
                (cell % width - margin + 0.5) * cellPx - 0.5,
                (Math.floorDiv(cell, width) - margin + 0.5) * cellPx - 0.5);
    }

    /** Whole at the middle of a cell. */
    double column(RawPoint point) {
        return (point.x() + 0.5) / cellPx - 0.5 + margin;
    }

    double row(RawPoint point) {
        return (point.y() + 0.5) / cellPx - 0.5 + margin;
    }
}
