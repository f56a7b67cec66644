package org.orthoscope.calibration.image;

import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/** The brightness of a picture from 0 to 255, perhaps reduced. Its own pixels are {@link #scale} raw pixels wide. */
public final class Grey {
    private final int width;
    private final int height;
    private final int scale;
    private final float[] values;

    private Grey(int width, int height, int scale, float[] values) {
        this.width = width;
        this.height = height;
        this.scale = scale;
        this.values = values;
    }

    public static Grey of(Picture picture) {
        int[] pixels = picture.pixels();
        float[] values = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            values[i] = 0.001f * (299 * (pixel >> 16 & 255) + 587 * (pixel >> 8 & 255) + 114 * (pixel & 255));
        }
        return new Grey(picture.size().width(), picture.size().height(), 1, values);
    }

    /** A picture of the same size and scale with other values. */
    public Grey with(float[] others) {
        return new Grey(width, height, scale, others);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int scale() {
        return scale;
    }

    /** The values themselves, row by row. Callers only read them. */
    public float[] values() {
        return values;
    }

    public float at(int x, int y) {
        return values[y * width + x];
    }

    /** Interpolates bilinearly at a place that is not on the last row or column. */
    public double between(double x, double y) {
        int left = (int) x;
        int top = (int) y;
        double upper = at(left, top) + (x - left) * (at(left + 1, top) - at(left, top));
        double lower = at(left, top + 1) + (x - left) * (at(left + 1, top + 1) - at(left, top + 1));
        return upper + (y - top) * (lower - upper);
    }

    public RawPoint toRaw(double x, double y) {
        return new RawPoint((x + 0.5) * scale - 0.5, (y + 0.5) * scale - 0.5);
    }

    /** A raw coordinate in this picture's own pixels. */
    public double fromRaw(double coordinate) {
        return (coordinate + 0.5) / scale - 0.5;
    }

    /** Which of this picture's own pixels lie in a region of the raw frame. */
    public RegionMask mask(Region region) {
        List<RawPoint> corners = region.corners().stream()
                .map(corner -> new RawPoint(fromRaw(corner.x()), fromRaw(corner.y())))
                .toList();
        return new RegionMask(Region.around(corners), new FrameSize(width, height));
    }

    /** Half the size, by the weights 1 3 3 1, which leave every centroid where it was. */
    Grey halved() {
        int halfWidth = width / 2;
        float[] half = new float[halfWidth * (height / 2)];
        float[] row = new float[width];
        for (int y = 0; y < height / 2; y++) {
            int above = Math.max(0, 2 * y - 1) * width;
            int below = Math.min(height - 1, 2 * y + 2) * width;
            for (int x = 0, i = 2 * y * width; x < width; x++, i++) {
                row[x] = values[above + x] + 3 * (values[i] + values[i + width]) + values[below + x];
            }
            for (int x = 0; x < halfWidth; x++) {
                float outer = row[Math.max(0, 2 * x - 1)] + row[Math.min(width - 1, 2 * x + 2)];
                half[y * halfWidth + x] = (outer + 3 * (row[2 * x] + row[2 * x + 1])) / 64;
            }
        }
        return new Grey(halfWidth, height / 2, 2 * scale, half);
    }

    /** The mean over a square around each pixel, in a time that does not depend on the radius. */
    public Grey averaged(int radius) {
        float[] means = new float[values.length];
        double[] columns = new double[width];
        double share = 1.0 / ((2 * radius + 1) * (2 * radius + 1));
        for (int y = -radius - 1; y < radius; y++) {
            for (int x = 0, start = rowStart(y); x < width; x++) {
                columns[x] += values[start + x];
            }
        }
        for (int y = 0; y < height; y++) {
            int entering = rowStart(y + radius);
            int leaving = rowStart(y - radius - 1);
            for (int x = 0; x < width; x++) {
                columns[x] += (double) values[entering + x] - values[leaving + x];
            }
            averageRow(columns, radius, share, means, y * width);
        }
        return with(means);
    }

    /** A row beyond the picture repeats its edge. */
    private int rowStart(int y) {
        return Math.max(0, Math.min(height - 1, y)) * width;
    }

    private void averageRow(double[] columns, int radius, double share, float[] means, int start) {
        double sum = 0;
        for (int x = -radius - 1; x < radius; x++) {
            sum += columns[Math.max(0, Math.min(width - 1, x))];
        }
        for (int x = 0; x < width; x++) {
            sum += columns[Math.min(width - 1, x + radius)] - columns[Math.max(0, x - radius - 1)];
            means[start + x] = (float) (sum * share);
        }
    }
}
