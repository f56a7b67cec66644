package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/** A value in each cell of a grid. Outside the view it is not a number, so the surround never bleeds into a filter. */
final class Raster {
    private final Grid grid;
    private final float[] values;

    private Raster(Grid grid, float[] values) {
        this.grid = grid;
        this.values = values;
    }

    static Raster of(Grid grid, IntToDoubleFunction valueOfCell) {
        float[] values = new float[grid.size()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) valueOfCell.applyAsDouble(cell);
        }
        return new Raster(grid, values);
    }

    /** The mean of a function of the pixels, in blocks. */
    static Raster of(Picture picture, RegionMask view, int cellPx, IntUnaryOperator levelOfPixel) {
        Grid grid = Grid.over(picture.size(), cellPx, 0);
        float[] values = new float[grid.size()];
        float share = 1f / (cellPx * cellPx);
        for (int y = 0; y < grid.height() * cellPx; y++) {
            for (int x = 0; x < grid.width() * cellPx; x++) {
                int level = levelOfPixel.applyAsInt(
                        picture.pixels()[y * picture.size().width() + x]);
                values[y / cellPx * grid.width() + x / cellPx] += view.contains(x, y) ? share * level : Float.NaN;
            }
        }
        return new Raster(grid, values);
    }

    Grid grid() {
        return grid;
    }

    float at(int cell) {
        return cell < 0 ? Float.NaN : values[cell];
    }

    double at(RawPoint point) {
        return at(grid.column(point), grid.row(point));
    }

    /** Interpolated between the four nearest cells. */
    double at(double column, double row) {
        if (!(column >= 0 && row >= 0 && column < grid.width() - 1 && row < grid.height() - 1)) {
            return Double.NaN;
        }
        int left = (int) column;
        int top = (int) row;
        int corner = top * grid.width() + left;
        int below = corner + grid.width();
        double upper = values[corner] + (column - left) * (values[corner + 1] - values[corner]);
        double lower = values[below] + (column - left) * (values[below + 1] - values[below]);
        return upper + (row - top) * (lower - upper);
    }

    /** The value that a share of the view stays below. */
    double quantile(double share) {
        double[] all = new double[values.length];
        Arrays.setAll(all, cell -> values[cell]);
        return Samples.quantile(all, share);
    }

    Raster on(Grid other) {
        return of(other, cell -> at(other.middleOf(cell)));
    }

    /** @param sigma in cells */
    Raster blurred(double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        float[] kernel = new float[2 * reach + 1];
        for (int tap = -reach; tap <= reach; tap++) {
            kernel[reach + tap] = (float) Math.exp(-tap * tap / (2 * sigma * sigma));
        }
        float[] known = new float[values.length];
        float[] weights = new float[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            weights[cell] = Float.isNaN(values[cell]) ? 0 : 1;
            known[cell] = Float.isNaN(values[cell]) ? 0 : values[cell];
        }
        float[] sums = convolved(known, kernel);
        float[] totals = convolved(weights, kernel);
        return of(grid, cell -> weights[cell] == 0 ? Double.NaN : sums[cell] / totals[cell]);
    }

    private float[] convolved(float[] in, float[] kernel) {
        int width = grid.width();
        int reach = kernel.length / 2;
        float[] across = new float[in.length];
        float[] out = new float[in.length];
        for (int shift = -reach; shift <= reach; shift++) {
            for (int row = 0; row < in.length; row += width) {
                for (int cell = row + Math.max(0, -shift); cell < row + width - Math.max(0, shift); cell++) {
                    across[cell] += kernel[reach + shift] * in[cell + shift];
                }
            }
        }
        for (int shift = -reach; shift <= reach; shift++) {
            int offset = shift * width;
            for (int cell = Math.max(0, -offset); cell < in.length - Math.max(0, offset); cell++) {
                out[cell] += kernel[reach + shift] * across[cell + offset];
            }
        }
        return out;
    }

    /** Without bright details that a square of this reach does not fit into: a grey-level opening. */
    Raster opened(int reach) {
        return extreme(reach, -1).extreme(reach, 1);
    }

    /** The greatest value within a reach, or with a negative sign, the least. */
    Raster extreme(int reach, int sign) {
        return extreme(reach, sign, 1, 0).extreme(reach, sign, 0, 1);
    }

    private Raster extreme(int reach, int sign, int stepX, int stepY) {
        float[] out = values.clone();
        int width = grid.width();
        for (int shift = -reach; shift <= reach; shift++) {
            int dx = shift * stepX;
            int dy = shift * stepY;
            for (int row = Math.max(0, -dy); row < grid.height() - Math.max(0, dy); row++) {
                for (int cell = row * width + Math.max(0, -dx); cell < (row + 1) * width - Math.max(0, dx); cell++) {
                    float other = values[cell + dy * width + dx];
                    out[cell] = sign * other > sign * out[cell] ? other : out[cell];
                }
            }
        }
        return new Raster(grid, out);
    }
}
