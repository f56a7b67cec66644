package org.orthoscope.dicom.ct;

import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;

/**
 * Hounsfield units on a regular grid in the patient's coordinates. Threads may share it.
 *
 * <p>A place on the grid is a column, a row and a slice, with whole numbers at the centres of voxels. The step between
 * slices need not be at right angles to them, as with a tilted gantry.
 */
public final class CtVolume {
    /** The lowest value, and the value of everything outside the grid. */
    public static final short AIR = -1024;

    private final Grid grid;
    private final short[][] slices;
    private final int columns;
    private final int rows;
    private final Vector3 toColumn;
    private final Vector3 toRow;
    private final Vector3 toSlice;

    /**
     * Where the voxels lie.
     *
     * @param originMm the centre of the first voxel
     * @param thicknessMm the greater of the slices' stated thickness and their widest usual spacing
     */
    public record Grid(
            int columns,
            int rows,
            Vector3 originMm,
            Vector3 columnStep,
            Vector3 rowStep,
            Vector3 sliceStep,
            double thicknessMm) {
        public Vector3 positionMm(double column, double row, double slice) {
            return originMm.plus(columnStep, column).plus(rowStep, row).plus(sliceStep, slice);
        }

        /** The shortest side of a voxel. */
        public double finestMm() {
            return Math.min(Math.min(columnStep.length(), rowStep.length()), sliceStep.length());
        }

        /** The size of a voxel along a unit direction. */
        public double resolutionMm(Vector3 direction) {
            double throughSlices = thicknessMm * direction.dot(sliceStep.unit());
            return new Vector3(direction.dot(columnStep), direction.dot(rowStep), throughSlices).length();
        }
    }

    /** Takes over the slices, of which there are at least two, each row by row. */
    public CtVolume(Grid grid, short[][] slices) {
        this.grid = grid;
        this.slices = slices;
        columns = grid.columns();
        rows = grid.rows();
        double voxel = grid.columnStep().cross(grid.rowStep()).dot(grid.sliceStep());
        if (slices.length < 2 || !(Math.abs(voxel) > 0)) {
            throw new IllegalArgumentException("These slices do not fill a volume");
        }
        toColumn = grid.rowStep().cross(grid.sliceStep()).times(1 / voxel);
        toRow = grid.sliceStep().cross(grid.columnStep()).times(1 / voxel);
        toSlice = grid.columnStep().cross(grid.rowStep()).times(1 / voxel);
    }

    public Grid grid() {
        return grid;
    }

    public int sliceCount() {
        return slices.length;
    }

    /** A copy of one slice. */
    public short[] slice(int index) {
        return slices[index].clone();
    }

    /** The centres of the eight outermost voxels. */
    public List<Vector3> cornersMm() {
        return IntStream.range(0, 8)
                .mapToObj(i -> grid.positionMm(
                        (i & 1) * (columns - 1), (i >> 1 & 1) * (rows - 1), (i >> 2) * (slices.length - 1)))
                .toList();
    }

    /** A point's place on the grid. */
    public Vector3 place(Vector3 pointMm) {
        return stride(pointMm.minus(grid.originMm()));
    }

    /** How a displacement changes the place on the grid. */
    public Vector3 stride(Vector3 displacementMm) {
        return new Vector3(displacementMm.dot(toColumn), displacementMm.dot(toRow), displacementMm.dot(toSlice));
    }

    public boolean contains(Vector3 pointMm) {
        Vector3 place = place(pointMm);
        return contains(place.x(), place.y(), place.z());
    }

    public boolean contains(double column, double row, double slice) {
        return column >= 0
                && column <= columns - 1
                && row >= 0
                && row <= rows - 1
                && slice >= 0
                && slice <= slices.length - 1;
    }

    public float at(Vector3 pointMm) {
        Vector3 place = place(pointMm);
        return at(place.x(), place.y(), place.z());
    }

    /** The value at a place on the grid, interpolated trilinearly. */
    public float at(double column, double row, double slice) {
        if (!contains(column, row, slice)) {
            return AIR;
        }
        int i = Math.min((int) column, columns - 2);
        int j = Math.min((int) row, rows - 2);
        int k = Math.min((int) slice, slices.length - 2);
        float s = (float) (column - i);
        float t = (float) (row - j);
        float below = bilinear(slices[k], j * columns + i, s, t);
        return below + (float) (slice - k) * (bilinear(slices[k + 1], j * columns + i, s, t) - below);
    }

    private float bilinear(short[] plane, int corner, float s, float t) {
        float upper = plane[corner] + s * (plane[corner + 1] - plane[corner]);
        float lower = plane[corner + columns] + s * (plane[corner + columns + 1] - plane[corner + columns]);
        return upper + t * (lower - upper);
    }
}
