package org.orthoscope.sweep.track;

/**
 * How a patch of wall looked, prepared for inverse compositional alignment (Baker and Matthews) under an affine warp.
 *
 * <p>The lamp moves with the lens, so a patch's level, its slope and its contrast all change. They are projected out of the
 * equations, and so cost nothing while it is followed.
 */
final class Template {
    static final float RADIUS_PX = 9;
    /** Two for the shift, and four for the stretch, all in pixels at the patch's edge. */
    static final int MOTIONS = 6;

    private static final int SIDE = 13;
    static final int SAMPLES = SIDE * SIDE;

    /** Of each sample, from -1 to 1. */
    static final float[] ACROSS = new float[SAMPLES];

    static final float[] DOWN = new float[SAMPLES];
    private static final float SPREAD;

    static {
        for (int i = 0; i < SAMPLES; i++) {
            ACROSS[i] = (i % SIDE * 2f) / (SIDE - 1) - 1;
            int row = i / SIDE;
            DOWN[i] = row * 2f / (SIDE - 1) - 1;
        }
        SPREAD = dot(ACROSS, ACROSS);
    }

    private final float[] pattern = new float[SAMPLES];
    private final float[][] descents = new float[MOTIONS][SAMPLES];
    private final double[][] hessian = new double[MOTIONS][MOTIONS];
    private final float energy;

    Template(Layer image, float x, float y) {
        for (int i = 0; i < SAMPLES; i++) {
            float atX = x + RADIUS_PX * ACROSS[i];
            float atY = y + RADIUS_PX * DOWN[i];
            pattern[i] = image.at(atX, atY);
            float gx = (image.at(atX + 1, atY) - image.at(atX - 1, atY)) / 2;
            float gy = (image.at(atX, atY + 1) - image.at(atX, atY - 1)) / 2;
            descents[0][i] = gx;
            descents[1][i] = gy;
            descents[2][i] = gx * ACROSS[i];
            descents[3][i] = gx * DOWN[i];
            descents[4][i] = gy * ACROSS[i];
            descents[5][i] = gy * DOWN[i];
        }
        flatten(pattern);
        energy = dot(pattern, pattern);
        for (int a = 0; a < MOTIONS; a++) {
            flatten(descents[a]);
            float likeness = dot(descents[a], pattern) / energy;
            for (int i = 0; i < SAMPLES; i++) {
                descents[a][i] -= likeness * pattern[i];
            }
            for (int b = 0; b <= a; b++) {
                hessian[a][b] = dot(descents[a], descents[b]);
                hessian[b][a] = hessian[a][b];
            }
        }
    }

    /** False if it touches a highlight or the surround, or is blank. */
    boolean isUsable() {
        return energy > 0 && Double.isFinite(hessian[0][0] + hessian[1][1]);
    }

    double hessian(int a, int b) {
        return hessian[a][b];
    }

    /** The share of the pattern in some samples, which must be flattened. */
    float gain(float[] samples) {
        return dot(samples, pattern) / energy;
    }

    float energy() {
        return energy;
    }

    float descent(int motion, float[] samples) {
        return dot(descents[motion], samples);
    }

    /** Takes away the mean and the slope. */
    static void flatten(float[] samples) {
        float mean = 0;
        for (float sample : samples) {
            mean += sample;
        }
        mean /= SAMPLES;
        for (int i = 0; i < SAMPLES; i++) {
            samples[i] -= mean;
        }
        float slopeX = dot(samples, ACROSS) / SPREAD;
        float slopeY = dot(samples, DOWN) / SPREAD;
        for (int i = 0; i < SAMPLES; i++) {
            samples[i] -= slopeX * ACROSS[i] + slopeY * DOWN[i];
        }
    }

    static float dot(float[] one, float[] other) {
        // Two sums, so that one addition need not wait for the last.
        float even = one[SAMPLES - 1] * other[SAMPLES - 1];
        float odd = 0;
        for (int i = 0; i < SAMPLES - 1; i += 2) {
            even += one[i] * other[i];
            odd += one[i + 1] * other[i + 1];
        }
        return even + odd;
    }
}
