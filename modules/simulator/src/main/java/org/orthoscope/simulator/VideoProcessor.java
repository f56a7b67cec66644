package org.orthoscope.simulator;

import java.util.SplittableRandom;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Does to the light what a scope's processor does: automatic gain, gamma, sharpening, noise, clipping and a black
 * surround. It takes one sample for every second pixel each way, and interpolates the rest.
 */
final class VideoProcessor {
    /** The gain holds the picture's mean red at this level. */
    private static final double MEAN_RED = 135;

    private static final float SHARPENING = 0.15f;
    private static final float NOISE_LEVELS = 3;

    private final FrameSize size;
    private final int columns;
    private final int rows;
    private final boolean[] needed;

    /** How much of each pixel the field stop leaves open, in 64ths. */
    private final int[] openness;

    VideoProcessor(SimulatedLens lens) {
        size = lens.size();
        columns = size.width() / 2 + 2;
        rows = size.height() / 2 + 2;
        needed = new boolean[columns * rows];
        openness = new int[size.pixelCount()];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                openness[y * size.width() + x] = (int) Math.round(64 * lens.openness(x, y));
                for (int corner = 0; corner < 4 && openness[y * size.width() + x] > 0; corner++) {
                    needed[(y / 2 + corner / 2) * columns + x / 2 + corner % 2] = true;
                }
            }
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** Whether any pixel within the field stop depends on a sample. */
    boolean needs(int sample) {
        return needed[sample];
    }

    /** Consumes the samples of linear red, green and blue. The same seed gives the same noise. */
    Picture develop(float[][] light, long seed) {
        for (float[] channel : light) {
            for (int i = 0; i < channel.length; i++) {
                channel[i] = (float) Math.sqrt(channel[i]);
            }
        }
        float gain = gainFor(light[0]);
        var random = new SplittableRandom(seed);
        int[] colours = new int[needed.length];
        for (int i = 0; i < colours.length; i++) {
            if (needed[i]) {
                float added = gain * edge(light[1], i) + NOISE_LEVELS * (2 * random.nextFloat() - 1);
                colours[i] = level(gain * light[0][i] + added) << 16
                        | level(gain * light[1][i] + added) << 8
                        | level(gain * light[2][i] + added);
            }
        }
        return enlarged(colours);
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, Math.round(value)));
    }

    private float gainFor(float[] red) {
        double sum = 1e-9;
        int count = 0;
        for (int i = 0; i < red.length; i++) {
            if (needed[i]) {
                sum += red[i];
                count++;
            }
        }
        return (float) (MEAN_RED * count / sum);
    }

    /** What sharpening adds: a pale line on the bright side of an edge, and a dark one on the other. */
    private float edge(float[] image, int i) {
        boolean inner = i >= columns
                && i + columns < image.length
                && needed[i - 1]
                && needed[i + 1]
                && needed[i - columns]
                && needed[i + columns];
        return inner
                ? SHARPENING * (4 * image[i] - image[i - 1] - image[i + 1] - image[i - columns] - image[i + columns])
                : 0;
    }

    private Picture enlarged(int[] colours) {
        Picture picture = new Picture(size);
        int[] pixels = picture.pixels();
        int width = size.width();
        for (int y = 0; y < size.height(); y++) {
            int upper = y / 2 * columns;
            int lower = (y + 1) / 2 * columns;
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = mean(
                        colours[upper + x / 2],
                        colours[upper + (x + 1) / 2],
                        colours[lower + x / 2],
                        colours[lower + (x + 1) / 2],
                        openness[y * width + x]);
            }
        }
        return picture;
    }

    /** The mean of four colours, times a number of 64ths. */
    private static int mean(int a, int b, int c, int d, int open) {
        int redBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
        int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00);
        return (((redBlue * open) & 0xFF00FF00) | ((green * open) & 0xFF0000)) >>> 8;
    }
}
