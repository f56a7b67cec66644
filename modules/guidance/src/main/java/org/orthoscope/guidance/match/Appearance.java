package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.List;

/**
 * A frame taken apart into what shape can explain and what it cannot. Each is an image on the grid.
 *
 * <p>A highlight has the lamp's colour, so it is both brighter and whiter than the wall around it (Shafer's dichromatic
 * model). Such pixels are left out. A lit ridge is only brighter, and stays.
 */
final class Appearance {
    /** Added before the logarithm, so that the noise of black does not count as detail. */
    private static final float DARK = 8;

    private static final float AROUND_CELLS = 3;
    private static final float BRIGHTER = 1.15f;

    /** A rise in the least channel's share of the greatest. */
    private static final float WHITER = 0.1f;

    private static final int CLIPPED = 250;

    private final DirectionGrid grid;
    private final float[] brightness;
    private final float[] pigment;
    private final float[] trust;

    private Appearance(DirectionGrid grid, float[] brightness, float[] pigment, float[] trust) {
        this.grid = grid;
        this.brightness = brightness;
        this.pigment = pigment;
        this.trust = trust;
    }

    static Appearance of(DirectionGrid grid, int[][] pixelsOfCell, int[] pixels) {
        float[][] around = meanColours(pixelsOfCell, pixels);
        Arrays.setAll(around, channel -> grid.surroundings(around[channel], AROUND_CELLS));
        float[][] matt = new float[3][grid.count()];
        float[] trust = new float[grid.count()];
        for (int cell = 0; cell < trust.length; cell++) {
            float most = Math.max(Math.max(around[0][cell], around[1][cell]), around[2][cell]);
            float least = Math.min(Math.min(around[0][cell], around[1][cell]), around[2][cell]);
            int bright = (int) (BRIGHTER * (least + DARK));
            float white = least / (most + 1) + WHITER;
            int red = 0;
            int green = 0;
            int blue = 0;
            int count = 0;
            for (int pixel : pixelsOfCell[cell]) {
                int r = pixels[pixel] >> 16 & 0xFF;
                int g = pixels[pixel] >> 8 & 0xFF;
                int b = pixels[pixel] & 0xFF;
                int low = Math.min(Math.min(r, g), b);
                if (low < CLIPPED && (low <= bright || low <= white * Math.max(Math.max(r, g), b))) {
                    red += r;
                    green += g;
                    blue += b;
                    count++;
                }
            }
            float share = 1f / pixelsOfCell[cell].length;
            matt[0][cell] = red * share;
            matt[1][cell] = green * share;
            matt[2][cell] = blue * share;
            trust[cell] = count * share;
        }
        Arrays.setAll(matt, channel -> filled(grid, matt[channel], trust));
        return of(grid, matt, trust);
    }

    private static float[][] meanColours(int[][] pixelsOfCell, int[] pixels) {
        float[][] means = new float[3][pixelsOfCell.length];
        for (int cell = 0; cell < pixelsOfCell.length; cell++) {
            int red = 0;
            int green = 0;
            int blue = 0;
            for (int pixel : pixelsOfCell[cell]) {
                red += pixels[pixel] >> 16 & 0xFF;
                green += pixels[pixel] >> 8 & 0xFF;
                blue += pixels[pixel] & 0xFF;
            }
            float share = 1f / pixelsOfCell[cell].length;
            means[0][cell] = red * share;
            means[1][cell] = green * share;
            means[2][cell] = blue * share;
        }
        return means;
    }

    /** Completes the trusted part of each cell with the trusted parts of those around it. */
    private static float[] filled(DirectionGrid grid, float[] trustedPart, float[] trust) {
        float[] values = grid.surroundings(trustedPart, 1.5f);
        float[] weights = grid.surroundings(trust, 1.5f);
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = trustedPart[cell] + (1 - trust[cell]) * values[cell] / (weights[cell] + 1e-9f);
        }
        return values;
    }

    /**
     * Colour also changes with brightness, through bounced light and the processor's curves. That part is taken out of
     * the pigment, which would otherwise stand in for the shape.
     */
    private static Appearance of(DirectionGrid grid, float[][] colours, float[] trust) {
        int count = grid.count();
        float[] brightness = new float[count];
        float[] redness = new float[count];
        float[][] powers = new float[4][count];
        for (int cell = 0; cell < count; cell++) {
            float red = colours[0][cell];
            float others = (colours[1][cell] + colours[2][cell]) / 2;
            brightness[cell] = (float) Math.log((DARK + (red + others) / 2) / 100);
            redness[cell] = (red - others) / (2 * DARK + red + others);
            powers[0][cell] = 1;
            for (int power = 1; power < powers.length; power++) {
                powers[power][cell] = powers[power - 1][cell] * brightness[cell];
            }
        }
        var trend = new LeastSquares(List.of(powers), trust);
        return new Appearance(grid, brightness, trend.residuals(redness, trend.solve(redness)), trust);
    }

    DirectionGrid grid() {
        return grid;
    }

    /** A logarithm, which turns exposure into an offset and gamma into a gain. Red counts double: blood takes little. */
    float[] brightness() {
        return brightness;
    }

    /** How much redder a cell is than others as bright: vessels, blood and mucus. */
    float[] pigment() {
        return pigment;
    }

    /** The share of each cell that is free of highlights. */
    float[] trust() {
        return trust;
    }

    Appearance halved() {
        DirectionGrid half = grid.halved();
        return new Appearance(
                half, grid.shrink(brightness, half), grid.shrink(pigment, half), grid.shrink(trust, half));
    }
}
