package org.orthoscope.sweep.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses where to start new patches: on vessels and spots first, and then on rings, which at least fix one direction. */
final class Seeds {
    private static final int BLOCK_PX = 4;
    private static final int REACH_BLOCKS = 2;
    private static final double EDGE_SHARE = 0.01;
    /** In squared steps of the logarithm for a pixel. Below it there is only noise. */
    private static final double FAINTEST = 6e-7;

    record Seed(float x, float y, double score) {}

    private Seeds() {}

    /** The best first. */
    static List<Seed> in(Layer image) {
        int columns = image.width / BLOCK_PX;
        int rows = image.height / BLOCK_PX;
        float[][] sums = new float[5][columns * rows];
        for (int y = 1; y < rows * BLOCK_PX - 1; y += 2) {
            for (int x = 1; x < columns * BLOCK_PX - 1; x += 2) {
                int i = y * image.width + x;
                float gx = (image.values[i + 1] - image.values[i - 1]) / 2;
                float gy = (image.values[i + image.width] - image.values[i - image.width]) / 2;
                int block = y / BLOCK_PX * columns + x / BLOCK_PX;
                sums[0][block] += gx;
                sums[1][block] += gy;
                sums[2][block] += gx * gx;
                sums[3][block] += gx * gy;
                sums[4][block] += gy * gy;
            }
        }
        List<Seed> seeds = new ArrayList<>();
        for (int row = REACH_BLOCKS; row < rows - REACH_BLOCKS; row++) {
            for (int column = REACH_BLOCKS + row % 2; column < columns - REACH_BLOCKS; column += 2) {
                double score = score(sums, columns, row * columns + column);
                if (score > FAINTEST) {
                    seeds.add(new Seed(column * BLOCK_PX + 2f, row * BLOCK_PX + 2f, score));
                }
            }
        }
        seeds.sort(Comparator.comparingDouble(Seed::score).reversed());
        return seeds;
    }

    /** From the covariance of the gradient, in which the lamp's even fall-off has no part. */
    private static double score(float[][] sums, int columns, int block) {
        double[] means = new double[sums.length];
        int side = 2 * REACH_BLOCKS + 1;
        for (int k = 0; k < sums.length; k++) {
            for (int dy = -REACH_BLOCKS; dy <= REACH_BLOCKS; dy++) {
                for (int dx = -REACH_BLOCKS; dx <= REACH_BLOCKS; dx++) {
                    means[k] += sums[k][block + dy * columns + dx];
                }
            }
            means[k] /= side * side * BLOCK_PX * BLOCK_PX / 4.0;
        }
        double xx = means[2] - means[0] * means[0];
        double xy = means[3] - means[0] * means[1];
        double yy = means[4] - means[1] * means[1];
        double half = Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
        return (xx + yy) / 2 - half + EDGE_SHARE * 2 * half;
    }
}
