package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place on the target's grid. The origin and the direction of the rows are arbitrary, but never mirrored. */
public record Cell(int column, int row) {
    /** The other cells within a square of the given radius. */
    public List<Cell> around(int radius) {
        List<Cell> cells = new ArrayList<>();
        for (int down = -radius; down <= radius; down++) {
            for (int right = -radius; right <= radius; right++) {
                if (right != 0 || down != 0) {
                    cells.add(new Cell(column + right, row + down));
                }
            }
        }
        return cells;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && column == cell.column && row == cell.row;
    }

    /** A record's own hash would collide on every grid more than 31 cells wide. */
    @Override
    public int hashCode() {
        return column * 1021 + row;
    }
}
