package org.orthoscope.sweep.track;

import java.util.Arrays;

/** A picture with one number for each pixel. Where nothing can be trusted, as in a highlight, that is not a number. */
final class Layer {
    final int width;
    final int height;
    final float[] values;

    Layer(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[width * height];
    }

    /** Interpolated, and not a number outside. */
    float at(float x, float y) {
        int column = (int) x;
        int row = (int) y;
        if (!(x >= 0 && y >= 0 && column < width - 1 && row < height - 1)) {
            return Float.NaN;
        }
        float right = x - column;
        int i = row * width + column;
        float top = values[i] + right * (values[i + 1] - values[i]);
        float bottom = values[i + width] + right * (values[i + width + 1] - values[i + width]);
        return top + (y - row) * (bottom - top);
    }

    /** By a binomial filter with a standard deviation of one pixel. What is not a number spreads by two pixels. */
    Layer blurred() {
        return blurred(1).blurred(width);
    }

    private Layer blurred(int step) {
        var result = new Layer(width, height);
        Arrays.fill(result.values, 0, 2 * step, Float.NaN);
        Arrays.fill(result.values, values.length - 2 * step, values.length, Float.NaN);
        for (int i = 2 * step; i < values.length - 2 * step; i++) {
            result.values[i] = (values[i - 2 * step]
                            + values[i + 2 * step]
                            + 4 * (values[i - step] + values[i + step])
                            + 6 * values[i])
                    / 16;
        }
        return result;
    }

    /** Half as wide and high. Each pixel is the mean of those of its four that are numbers, if at least two are. */
    Layer halved() {
        var half = new Layer(width / 2, height / 2);
        for (int y = 0; y < half.height; y++) {
            for (int x = 0; x < half.width; x++) {
                float sum = 0;
                int count = 0;
                for (int i = 0; i < 4; i++) {
                    float value = values[(2 * y + i / 2) * width + 2 * x + i % 2];
                    if (!Float.isNaN(value)) {
                        sum += value;
                        count++;
                    }
                }
                half.values[y * half.width + x] = count < 2 ? Float.NaN : sum / count;
            }
        }
        return half;
    }
}
