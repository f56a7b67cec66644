package org.orthoscope.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Vessels and mottling on a square of mucosa that repeats. It is how much more blood shows than usual. */
final class WallPattern {
    private static final int SIDE = 512;
    private static final int VESSELS = 70;

    /** Ever coarser, since a far wall must not shimmer. */
    private final List<float[]> levels = new ArrayList<>();

    WallPattern(RandomGenerator random) {
        float[] blood = new float[SIDE * SIDE];
        for (int cell : new int[] {64, 32, 16, 8}) {
            addMottling(blood, cell, random);
        }
        for (int vessel = 0; vessel < VESSELS; vessel++) {
            addVessel(blood, random);
        }
        levels.add(blood);
        for (int side = SIDE / 2; side >= 8; side /= 2) {
            float[] fine = levels.get(levels.size() - 1);
            float[] coarse = new float[side * side];
            for (int i = 0; i < coarse.length; i++) {
                int at = i / side * 4 * side + i % side * 2;
                coarse[i] = (fine[at] + fine[at + 1] + fine[at + 2 * side] + fine[at + 2 * side + 1]) / 4;
            }
            levels.add(coarse);
        }
    }

    /** All in sides of the square. The footprint is that of a pixel. */
    double at(double u, double v, double footprint) {
        int level = Math.max(0, Math.min(levels.size() - 1, Math.getExponent(footprint * SIDE)));
        return sample(levels.get(level), SIDE >> level, u * (SIDE >> level) - 0.5, v * (SIDE >> level) - 0.5);
    }

    private static double sample(float[] values, int side, double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        int mask = side - 1;
        int upper = (top & mask) * side;
        int lower = ((top + 1) & mask) * side;
        double right = x - left;
        return (1 - y + top)
                        * ((1 - right) * values[upper + (left & mask)] + right * values[upper + ((left + 1) & mask)])
                + (y - top)
                        * ((1 - right) * values[lower + (left & mask)] + right * values[lower + ((left + 1) & mask)]);
    }

    private static void addMottling(float[] blood, int cell, RandomGenerator random) {
        int side = SIDE / cell;
        float[] nodes = new float[side * side];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = (float) (0.012 * Math.sqrt(cell) * random.nextGaussian());
        }
        for (int i = 0; i < blood.length; i++) {
            int row = i / SIDE;
            blood[i] += (float) sample(nodes, side, (double) (i % SIDE) / cell, (double) row / cell);
        }
    }

    private static void addVessel(float[] blood, RandomGenerator random) {
        double x = random.nextDouble(SIDE);
        double y = random.nextDouble(SIDE);
        double heading = random.nextDouble(2 * Math.PI);
        double width = random.nextDouble(0.7, 1.6);
        double depth = random.nextDouble(0.1, 0.3) / width;
        for (int step = random.nextInt(40, 160); step > 0; step--) {
            heading += 0.2 * random.nextGaussian();
            x += Math.cos(heading);
            y += Math.sin(heading);
            for (int row = (int) y - 4; row <= y + 4; row++) {
                for (int column = (int) x - 4; column <= x + 4; column++) {
                    blood[(row & (SIDE - 1)) * SIDE + (column & (SIDE - 1))] += (float)
                            (depth * Math.exp(-(Math.pow(column - x, 2) + Math.pow(row - y, 2)) / (2 * width * width)));
                }
            }
        }
    }
}
