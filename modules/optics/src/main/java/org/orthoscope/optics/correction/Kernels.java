package org.orthoscope.optics.correction;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.orthoscope.optics.picture.Yuyv;

/** The kernels in plain Java, and the loading of the vector one. All bilinear ones give the same pixels, bit for bit. */
final class Kernels {
    static final Kernel BILINEAR = (job, row, scratch) -> bilinear(job, row.start(), row.end());

    /** Only for RGB. */
    static final Kernel NEAREST = (job, row, scratch) -> nearest(job.taps, row, job.raw, job.out);

    static final Optional<Kernel> VECTOR = vector();

    /** How many pixels the vector kernel mixes at once, or 1 if there is none. */
    static final int LANES =
            VECTOR.map(kernel -> ((IntSupplier) kernel).getAsInt()).orElse(1);

    private static final int PAIR = 0xFF00FF;

    private Kernels() {}

    /** It is loaded by name, since no class that uses an absent module can be linked. */
    private static Optional<Kernel> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The vector kernel is missing from this build", e);
        }
    }

    static void bilinear(Job job, int start, int end) {
        Yuyv.Gains gains = job.gains;
        if (gains == null) {
            fromRgb(job.taps, job.raw, job.out, start, end);
        } else {
            fromYuv(job.taps, job.raw, gains, job.out, start, end);
        }
    }

    private static void fromRgb(Taps taps, int[] raw, int[] out, int start, int end) {
        int[] corners = taps.corners;
        int[] fractions = taps.fractions;
        int stride = taps.stride;
        for (int i = start; i < end; i++) {
            int corner = corners[i];
            int fraction = fractions[i];
            int upper = mix(raw[corner], raw[corner + 1], fraction & Taps.ACROSS);
            int lower = mix(raw[corner + stride], raw[corner + stride + 1], fraction & Taps.ACROSS);
            out[i] = mix(upper, lower, fraction >> Taps.DOWN_SHIFT) & ~(fraction >> 31);
        }
    }

    /** Mixes first and converts after, so a pixel is converted once and not four times. A word's colour is that at its first pixel. */
    private static void fromYuv(Taps taps, int[] raw, Yuyv.Gains gains, int[] out, int start, int end) {
        for (int i = start; i < end; i++) {
            int corner = taps.corners[i];
            int fraction = taps.fractions[i];
            int upper = raw[corner];
            int upperNext = raw[corner + 1];
            int lower = raw[corner + taps.stride];
            int lowerNext = raw[corner + taps.stride + 1];
            int across = fraction & Taps.ACROSS;
            int down = fraction >> Taps.DOWN_SHIFT;
            boolean odd = (fraction >> Taps.ODD_BIT & 1) != 0;
            int lumas = mixPair(
                    (upper >>> 16 & 255) | (lower & 0xFF0000),
                    ((odd ? upperNext : upper) & 255) | ((odd ? lowerNext : lower) & 255) << 16,
                    across);
            int way = (Taps.ONE + (odd ? across : -across)) >> 1;
            int colour = mixPair(
                    mixPair(upper >>> 8 & PAIR, upperNext >>> 8 & PAIR, way),
                    mixPair(lower >>> 8 & PAIR, lowerNext >>> 8 & PAIR, way),
                    down);
            out[i] = gains.rgb(mixPair(lumas & 255, lumas >>> 16, down), colour & 255, colour >>> 16)
                    & ~(fraction >> 31);
        }
    }

    private static void nearest(Taps taps, Row row, int[] raw, int[] out) {
        for (int i = row.start(); i < row.end(); i++) {
            int fraction = taps.fractions[i];
            int right = (fraction & Taps.ACROSS) >= Taps.ONE / 2 ? 1 : 0;
            int down = fraction >> Taps.DOWN_SHIFT >= Taps.ONE / 2 ? taps.stride : 0;
            out[i] = fraction == Taps.OUTSIDE ? 0 : raw[taps.corners[i] + right + down] & 0xFFFFFF;
        }
    }

    private static int mix(int from, int to, int share) {
        int green = from & 0xFF00;
        int greenStep = ((to & 0xFF00) - green) * share + 0x8000;
        return mixPair(from & PAIR, to & PAIR, share) | ((green + (greenStep >>> 8)) & 0xFF00);
    }

    /**
     * Two levels share one multiplication: each has eight spare bits above it. A negative difference borrows from its neighbour, and the
     * sum pays that back.
     */
    private static int mixPair(int from, int to, int share) {
        return (from + (((to - from) * share + 0x800080) >>> 8)) & PAIR;
    }
}
