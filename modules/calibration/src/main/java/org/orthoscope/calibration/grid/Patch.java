package org.orthoscope.calibration.grid;

import org.orthoscope.calibration.image.Grey;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RegionMask;

/** The pixels around one mark, each with its place on the target in pitches from where the mark is expected. */
final class Patch {
    final Grey level;
    final RawPoint middle;
    /** From pitches to raw pixels, at the middle. */
    final Jacobian basis;
    /** From the level's pixels to pitches, at the middle. */
    final Jacobian toTarget;

    final double[] u;
    final double[] v;
    final int[] pixel;
    int count;

    /** Takes the pixels that lie inside the mask and within the given reach, in pitches, along each axis. */
    Patch(Grey level, RegionMask mask, GridMap map, Cell cell, double reachU, double reachV, boolean round) {
        this.level = level;
        middle = map.at(cell.column(), cell.row());
        basis = map.basisAt(cell);
        toTarget = basis.inverse().scaled(level.scale());
        Jacobian toPixels = toTarget.inverse();
        double x0 = level.fromRaw(middle.x());
        double y0 = level.fromRaw(middle.y());
        double halfWidth = 1 + Math.abs(toPixels.xx()) * reachU + Math.abs(toPixels.xy()) * reachV;
        double halfHeight = 1 + Math.abs(toPixels.yx()) * reachU + Math.abs(toPixels.yy()) * reachV;
        int capacity = (int) ((2 * halfWidth + 2) * (2 * halfHeight + 2));
        u = new double[capacity];
        v = new double[capacity];
        pixel = new int[capacity];
        double[] alongU = bending(map, cell, 1, 0);
        double[] alongV = bending(map, cell, 0, 1);
        double[] diagonal = bending(map, cell, 1, 1);
        double mixedU = diagonal[0] - alongU[0] - alongV[0];
        double mixedV = diagonal[1] - alongU[1] - alongV[1];
        for (int y = (int) Math.ceil(y0 - halfHeight); y <= y0 + halfHeight; y++) {
            for (int x = (int) Math.ceil(x0 - halfWidth); x <= x0 + halfWidth; x++) {
                double a = toTarget.x(x - x0, y - y0);
                double b = toTarget.y(x - x0, y - y0);
                double atU = a - (alongU[0] * a * a + mixedU * a * b + alongV[0] * b * b);
                double atV = b - (alongU[1] * a * a + mixedV * a * b + alongV[1] * b * b);
                double shareU = atU * atU / (reachU * reachU);
                double shareV = atV * atV / (reachV * reachV);
                if ((round ? shareU + shareV : Math.max(shareU, shareV)) <= 1 && mask.contains(x, y)) {
                    u[count] = atU;
                    v[count] = atV;
                    pixel[count++] = y * level.width() + x;
                }
            }
        }
    }

    /** The second-order term of the map along a direction, in pitches. It is what biases a plain centroid. */
    private double[] bending(GridMap map, Cell cell, int right, int down) {
        RawPoint ahead = map.at(cell.column() + right / 4.0, cell.row() + down / 4.0);
        RawPoint behind = map.at(cell.column() - right / 4.0, cell.row() - down / 4.0);
        double x = 8 * (ahead.x() + behind.x() - 2 * middle.x()) / level.scale();
        double y = 8 * (ahead.y() + behind.y() - 2 * middle.y()) / level.scale();
        return new double[] {toTarget.x(x, y), toTarget.y(x, y)};
    }

    double brightness(int index) {
        return level.values()[pixel[index]];
    }

    /** How fast the place along a unit direction of the target changes, in pitches for each pixel. */
    double gradient(double alongU, double alongV) {
        double x = alongU * toTarget.xx() + alongV * toTarget.yx();
        double y = alongU * toTarget.xy() + alongV * toTarget.yy();
        return Math.sqrt(x * x + y * y);
    }
}
