package org.orthoscope.simulator;

import java.util.SplittableRandom;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** The look of wet tissue under a scope's own lamp, and what a video processor makes of it. Colours are linear RGB. */
final class WetTissue {
    private static final int LATTICE = 32;
    private static final double GAMMA = 2.2;
    private static final double SHARPENING = 1.2;
    private static final double NOISE_LEVELS = 2.5;

    private final long seed;
    private final float[] lattice = new float[LATTICE * LATTICE * LATTICE];

    WetTissue(long seed) {
        this.seed = seed;
        var random = new SplittableRandom(seed);
        for (int i = 0; i < lattice.length; i++) {
            lattice[i] = (float) random.nextDouble(-1, 1);
        }
    }

    /** @param facing the cosine of the angle between the line of sight and the surface's normal */
    double[] shade(Vector atMm, double rangeMm, double facing) {
        double vessel = Math.max(0, 1 - Math.abs(noise(atMm, 0.33, 0) + 0.3 * noise(atMm, 1.1, 5)) / 0.035);
        double spot = Math.max(0, Math.min(1, 12 * (noise(atMm, 0.8, 11) - 0.78)));
        double blood = Math.max(0.5 * vessel, spot);
        double light = (1 + 0.1 * noise(atMm, 0.5, 17)) * (Math.max(0, facing) * lamp(rangeMm) + 0.16);
        double wetFacing = facing + 0.07 * noise(atMm, 2.2, 23);
        double highlight = 25 * Math.max(0, wetFacing - 1.01);
        return new double[] {
            light * (1 - 0.3 * blood) + highlight,
            light * 0.33 * (1 - 0.7 * blood) + highlight,
            light * 0.26 * (1 - 0.6 * blood) + highlight
        };
    }

    static double[] steel(double rangeMm) {
        double light = 0.04 * lamp(rangeMm);
        return new double[] {light, light, light};
    }

    private static double lamp(double rangeMm) {
        return 1 / (0.6 + rangeMm * rangeMm / 500);
    }

    /** Exposes automatically, then blurs, encodes, adds noise and sharpens. */
    Picture processed(float[][] light, SimulatedLens lens) {
        FrameSize size = lens.size();
        double mean = 0;
        for (float red : light[0]) {
            mean += red / (double) size.pixelCount();
        }
        var random = new SplittableRandom(seed);
        float[][] levels = new float[3][];
        for (int channel = 0; channel < 3; channel++) {
            float[] coded = blurred(light[channel], size);
            for (int i = 0; i < coded.length; i++) {
                coded[i] = (float) (255 * Math.pow(Math.min(1, 0.35 * coded[i] / mean), 1 / GAMMA)
                        + NOISE_LEVELS * random.nextGaussian());
            }
            float[] soft = blurred(blurred(blurred(coded, size), size), size);
            for (int i = 0; i < coded.length; i++) {
                coded[i] += (float) (SHARPENING * (coded[i] - soft[i]));
            }
            levels[channel] = coded;
        }
        var picture = new Picture(size);
        for (int i = 0; i < size.pixelCount(); i++) {
            double open = lens.openness(i % size.width(), i / size.width());
            picture.pixels()[i] = Sensor.pack(open * levels[0][i], open * levels[1][i], open * levels[2][i]);
        }
        return picture;
    }

    /** With the weights 1, 2, 1 each way. */
    private static float[] blurred(float[] in, FrameSize size) {
        return blurred(blurred(in, 1), size.width());
    }

    private static float[] blurred(float[] in, int stride) {
        float[] out = in.clone();
        for (int i = stride; i < in.length - stride; i++) {
            out[i] = (in[i - stride] + 2 * in[i] + in[i + stride]) / 4;
        }
        return out;
    }

    /** Smooth, from -1 to 1. The offset picks another pattern. */
    private double noise(Vector atMm, double perMm, int offset) {
        double[] place = {atMm.x() * perMm + offset, atMm.y() * perMm + 3 * offset, atMm.z() * perMm};
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double weight = 1;
            int index = 0;
            for (int axis = 0; axis < 3; axis++) {
                int low = (int) Math.floor(place[axis]);
                int side = corner >> axis & 1;
                double share = 1 - Math.abs(place[axis] - low - side);
                weight *= share * share * (3 - 2 * share);
                index = index * LATTICE + Math.floorMod(low + side, LATTICE);
            }
            sum += weight * lattice[index];
        }
        return sum;
    }
}
