package org.orthoscope.simulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/** Turns the light on the image plane into a picture, with its flaws. */
final class Sensor {
    private Sensor() {}

    /** Consumes the light, in which 1 is white. */
    static Picture expose(float[] light, SimulatedLens lens, Flaws flaws) {
        FrameSize size = lens.size();
        SplittableRandom random = new SplittableRandom(flaws.seed());
        for (int i = 0; i < flaws.smudges(); i++) {
            spot(light, size, random, 0.025, (value, share) -> value * (1 - 0.6 * Math.min(1, 3 * share)));
        }
        if (flaws.glare() > 0) {
            spot(light, size, random, 2 * flaws.glare(), (value, share) -> value + 3 * share * share);
        }
        if (flaws.blurPx() > 0) {
            light = blurAndTranspose(light, size.width(), size.height(), flaws.blurPx());
            light = blurAndTranspose(light, size.height(), size.width(), flaws.blurPx());
        }
        Picture picture = new Picture(size);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                int i = y * size.width() + x;
                double value = 255 * light[i] * honeycomb(x, y, flaws.fibrePitchPx());
                value = (value + flaws.noise() * random.nextGaussian()) * lens.openness(x, y);
                picture.pixels()[i] = pack(value * 1.03, value, value * 0.95);
            }
        }
        return picture;
    }

    static int pack(double red, double green, double blue) {
        return level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(double value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5)));
    }

    /** Changes a disc at a random place; the change is given the light and a share that is 1 in the middle. */
    private static void spot(
            float[] light, FrameSize size, SplittableRandom random, double radius, DoubleBinaryOperator change) {
        RawPoint middle = size.centre()
                .plus(random.nextDouble(-0.3, 0.3) * size.height(), random.nextDouble(-0.3, 0.3) * size.height());
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                double share = 1 - middle.distanceTo(new RawPoint(x, y)) / (radius * size.height());
                if (share > 0) {
                    light[y * size.width() + x] = (float) change.applyAsDouble(light[y * size.width() + x], share);
                }
            }
        }
    }

    /** Three waves at 120 degrees to one another make a hexagonal pattern of bright cores. */
    private static double honeycomb(int x, int y, double pitchPx) {
        if (pitchPx == 0) {
            return 1;
        }
        double along = 2 * Math.PI * x / pitchPx;
        double up = 2 * Math.PI * y / (pitchPx * Math.sqrt(3));
        return 0.7 + 0.1 * (Math.cos(along + up) + Math.cos(along - up) + Math.cos(2 * up));
    }

    private static float[] blurAndTranspose(float[] in, int width, int height, double sigma) {
        int reach = (int) Math.ceil(3 * sigma);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> Math.exp(-k * k / (2 * sigma * sigma)))
                .toArray();
        double total = Arrays.stream(kernel).sum();
        float[] out = new float[in.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double sum = 0;
                for (int k = -reach; k <= reach; k++) {
                    sum += kernel[k + reach] * in[y * width + Math.max(0, Math.min(width - 1, x + k))];
                }
                out[x * height + y] = (float) (sum / total);
            }
        }
        return out;
    }
}
