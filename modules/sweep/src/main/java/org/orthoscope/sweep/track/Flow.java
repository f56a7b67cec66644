package org.orthoscope.sweep.track;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.sweep.numeric.Robust;

/**
 * How the picture as a whole has moved between two frames, on a coarse grid. It is found from the smallest level of a
 * pyramid up, by Lucas and Kanade's method with a smoothness term, and tells each patch where to look.
 */
final class Flow {
    static final int LEVELS = 5;

    private static final int SPACING_PX = 24;
    private static final int RADIUS = 4;
    private static final int WARPS = 3;
    private static final int SWEEPS = 20;
    /** The pull of a node's neighbours, as a share of what its own window typically tells. */
    private static final double SMOOTHNESS = 1.5;

    private final int columns;
    private final int rows;
    private final float[] moveX;
    private final float[] moveY;

    /** Takes two pyramids, from the full size down. */
    Flow(List<Layer> from, List<Layer> to) {
        columns = from.get(0).width / SPACING_PX + 2;
        rows = from.get(0).height / SPACING_PX + 2;
        moveX = new float[columns * rows];
        moveY = new float[columns * rows];
        for (int level = LEVELS - 1; level > 0; level--) {
            for (int warp = 0; warp < (level == 1 ? 1 : WARPS); warp++) {
                improve(from.get(level), to.get(level), 1 << level);
            }
        }
    }

    float x(float x, float y) {
        return interpolate(moveX, x, y);
    }

    float y(float x, float y) {
        return interpolate(moveY, x, y);
    }

    /** How a small step at a place is stretched, as the matrix's two rows in turn. */
    float[] stretch(float x, float y) {
        float reach = SPACING_PX / 2f;
        return new float[] {
            1 + (x(x + reach, y) - x(x - reach, y)) / SPACING_PX,
            (x(x, y + reach) - x(x, y - reach)) / SPACING_PX,
            (y(x + reach, y) - y(x - reach, y)) / SPACING_PX,
            1 + (y(x, y + reach) - y(x, y - reach)) / SPACING_PX
        };
    }

    private float interpolate(float[] field, float x, float y) {
        float across = Math.max(0, Math.min(columns - 1.001f, x / SPACING_PX));
        float down = Math.max(0, Math.min(rows - 1.001f, y / SPACING_PX));
        int i = ((int) down) * columns + (int) across;
        float right = across - (int) across;
        float top = field[i] + right * (field[i + 1] - field[i]);
        return top
                + (down - (int) down)
                        * (field[i + columns] + right * (field[i + columns + 1] - field[i + columns]) - top);
    }

    private void improve(Layer from, Layer to, int scale) {
        double[][] windows = new double[moveX.length][];
        Arrays.setAll(windows, node -> window(from, to, scale, node));
        double pull = 1e-9 + SMOOTHNESS * Robust.quantile(Arrays.stream(windows).mapToDouble(w -> w[0] + w[2]), 0.7);
        double[] stepX = new double[moveX.length];
        double[] stepY = new double[moveX.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node = 0; node < windows.length; node++) {
                double[] w = windows[node];
                double rightX = w[3] + pull * neighbours(stepX, node);
                double rightY = w[4] + pull * neighbours(stepY, node);
                double determinant = (w[0] + 1.02 * pull) * (w[2] + 1.02 * pull) - w[1] * w[1];
                stepX[node] = ((w[2] + 1.02 * pull) * rightX - w[1] * rightY) / determinant;
                stepY[node] = ((w[0] + 1.02 * pull) * rightY - w[1] * rightX) / determinant;
            }
        }
        for (int node = 0; node < windows.length; node++) {
            moveX[node] += (float) (scale * Math.max(-1.5, Math.min(1.5, stepX[node])));
            moveY[node] += (float) (scale * Math.max(-1.5, Math.min(1.5, stepY[node])));
        }
    }

    private double neighbours(double[] field, int node) {
        int column = node % columns;
        return (field[column > 0 ? node - 1 : node]
                        + field[column < columns - 1 ? node + 1 : node]
                        + field[node >= columns ? node - columns : node]
                        + field[node + columns < field.length ? node + columns : node])
                / 4;
    }

    /** The normal equations of one node: xx, xy, yy, and the two right sides. The lamp's change is taken to be even across it. */
    private double[] window(Layer from, Layer to, int scale, int node) {
        float nodeX = node % columns * SPACING_PX;
        float nodeY = Math.floorDiv(node, columns) * SPACING_PX;
        int middleX = Math.round((nodeX + 0.5f) / scale - 0.5f);
        int middleY = Math.round((nodeY + 0.5f) / scale - 0.5f);
        float[] stretch = stretch(nodeX, nodeY);
        double[] sums = new double[10];
        for (int y = Math.max(1, middleY - RADIUS); y <= Math.min(from.height - 2, middleY + RADIUS); y++) {
            for (int x = Math.max(1, middleX - RADIUS); x <= Math.min(from.width - 2, middleX + RADIUS); x++) {
                int i = y * from.width + x;
                float gx = (from.values[i + 1] - from.values[i - 1]) / 2;
                float gy = (from.values[i + from.width] - from.values[i - from.width]) / 2;
                float change = from.values[i]
                        - to.at(
                                middleX + moveX[node] / scale + stretch[0] * (x - middleX) + stretch[1] * (y - middleY),
                                middleY
                                        + moveY[node] / scale
                                        + stretch[2] * (x - middleX)
                                        + stretch[3] * (y - middleY));
                if (!Float.isNaN(gx + gy + change)) {
                    sums[0] += gx * gx;
                    sums[1] += gx * gy;
                    sums[2] += gy * gy;
                    sums[3] += gx * change;
                    sums[4] += gy * change;
                    sums[5] += gx;
                    sums[6] += gy;
                    sums[7] += change;
                    sums[8] += change * change;
                    sums[9]++;
                }
            }
        }
        double count = Math.max(1, sums[9]);
        // A window that fits badly, as across a rim, has less say.
        double weight = 1 / (1e-4 + (sums[8] - sums[7] * sums[7] / count) / count);
        return new double[] {
            weight * (sums[0] - sums[5] * sums[5] / count),
            weight * (sums[1] - sums[5] * sums[6] / count),
            weight * (sums[2] - sums[6] * sums[6] / count),
            weight * (sums[3] - sums[5] * sums[7] / count),
            weight * (sums[4] - sums[6] * sums[7] / count)
        };
    }
}
