package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/**
 * A grid of brightness from 0 to 255. Outside the field stop it is not a number, so that the black there is never taken
 * for a lumen and never bleeds into the picture.
 */
final class Brightness {
    private final int width;
    private final int height;
    private final int cellPx;
    private final float[] values;

    private Brightness(int width, int height, int cellPx, float[] values) {
        this.width = width;
        this.height = height;
        this.cellPx = cellPx;
        this.values = values;
    }

    /** Takes each pixel's brightest channel. On mucosa that is red, in which vessels hardly show. */
    static Brightness of(Picture picture, RegionMask field, int cellPx) {
        int stride = picture.size().width();
        int width = stride / cellPx;
        int height = picture.size().height() / cellPx;
        float[] values = new float[width * height];
        for (int y = 0; y < height * cellPx; y++) {
            for (int x = 0; x < width * cellPx; x++) {
                int rgb = picture.pixels()[y * stride + x];
                float level = Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
                values[y / cellPx * width + x / cellPx] += field.contains(x, y) ? level / (cellPx * cellPx) : Float.NaN;
            }
        }
        return new Brightness(width, height, cellPx, values);
    }

    int width() {
        return width;
    }

    int size() {
        return values.length;
    }

    /** A cell's side in raw pixels. */
    int cellPx() {
        return cellPx;
    }

    float at(int cell) {
        return values[cell];
    }

    /** The brightness that a share of the field stays below; zero if the field is empty. */
    double quantile(double share) {
        double[] sorted = IntStream.range(0, values.length)
                .mapToDouble(cell -> values[cell])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
    }

    /** The cell's index, or -1 if it is outside the field stop or the grid. */
    int cell(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < width && y < height && !Float.isNaN(values[y * width + x]);
        return inside ? y * width + x : -1;
    }

    RawPoint middleOf(int cell) {
        return new RawPoint((cell % width + 0.5) * cellPx - 0.5, (Math.floorDiv(cell, width) + 0.5) * cellPx - 0.5);
    }

    int cellAt(RawPoint point) {
        return cell((int) Math.floor((point.x() + 0.5) / cellPx), (int) Math.floor((point.y() + 0.5) / cellPx));
    }

    /** Interpolated; not a number outside the field stop. */
    double at(RawPoint point) {
        double x = (point.x() + 0.5) / cellPx - 0.5;
        double y = (point.y() + 0.5) / cellPx - 0.5;
        if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
            return Double.NaN;
        }
        int corner = ((int) y) * width + (int) x;
        double upper = values[corner] + x % 1 * (values[corner + 1] - values[corner]);
        double lower = values[corner + width] + x % 1 * (values[corner + width + 1] - values[corner + width]);
        return upper + y % 1 * (lower - upper);
    }

    /** @param sigma in cells */
    Brightness blurred(double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(offset -> Math.exp(-offset * offset / (2 * sigma * sigma)))
                .toArray();
        return blurred(kernel, 1, 0).blurred(kernel, 0, 1);
    }

    private Brightness blurred(double[] kernel, int stepX, int stepY) {
        float[] out = Arrays.copyOf(values, values.length);
        for (int i = 0; i < out.length; i++) {
            double sum = 0;
            double weight = 0;
            for (int tap = 0; tap < kernel.length && !Float.isNaN(values[i]); tap++) {
                int offset = tap - kernel.length / 2;
                int cell = cell(i % width + offset * stepX, i / width + offset * stepY);
                if (cell >= 0) {
                    sum += kernel[tap] * values[cell];
                    weight += kernel[tap];
                }
            }
            out[i] = (float) (sum / weight);
        }
        return new Brightness(width, height, cellPx, out);
    }

    /** Without dark lines up to two cells wide, such as the grooves between cartilage rings: a grey-level closing. */
    Brightness withoutDarkLines() {
        return extreme(1).extreme(-1);
    }

    private Brightness extreme(int sign) {
        float[] out = Arrays.copyOf(values, values.length);
        for (int i = 0; i < out.length; i++) {
            for (int around = 0; around < 9; around++) {
                int cell = cell(i % width + around % 3 - 1, i / width + around / 3 - 1);
                if (cell >= 0 && sign * values[cell] > sign * out[i]) {
                    out[i] = values[cell];
                }
            }
        }
        return new Brightness(width, height, cellPx, out);
    }
}
