package org.orthoscope.optics.picture;

import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;

/**
 * A frame as grabbers deliver it. Each word holds two pixels: from the lowest byte up, the first's luma, their U, the second's luma
 * and their V. Nobody writes to it.
 */
public final class Yuyv {
    /** The fixed point of {@link Gains}. */
    public static final int SHIFT = 12;

    /** Clips by looking up. Levels run from -300 to 600, and the negative ones wrap round to the end. */
    private static final byte[] LEVELS = new byte[1024];

    static {
        for (int level = 0; level < 700; level++) {
            LEVELS[level] = (byte) Math.min(255, level);
        }
    }

    private final FrameSize size;
    private final int[] pairs;
    private final Gains gains;
    private volatile int @Nullable [] converted;

    /** The shares of red and blue in luma. */
    public enum Matrix {
        BT601(0.299, 0.114),
        BT709(0.2126, 0.0722);

        private final double red;
        private final double blue;

        Matrix(double red, double blue) {
            this.red = red;
            this.blue = blue;
        }
    }

    /** What luma above black, and U and V about 128, add to each colour. Green's are taken away. */
    public record Gains(int black, int luma, int redV, int greenU, int greenV, int blueU) {
        /** As 0xRRGGBB. */
        public int rgb(int y, int u, int v) {
            int grey = (y - black) * luma + (1 << (SHIFT - 1));
            return level(grey + redV * (v - 128)) << 16
                    | level(grey - greenU * (u - 128) - greenV * (v - 128)) << 8
                    | level(grey + blueU * (u - 128));
        }

        private static int level(int value) {
            return LEVELS[(value >> SHIFT) & (LEVELS.length - 1)] & 255;
        }
    }

    public Yuyv(FrameSize size, int[] pairs, Matrix matrix, boolean fullRange) {
        if (!holds(size) || 2 * pairs.length != size.pixelCount()) {
            throw new IllegalArgumentException(pairs.length + " pairs do not make a frame of " + size);
        }
        this.size = size;
        this.pairs = pairs;
        double chroma = fullRange ? 2 : 2 * 255 / 224.0;
        double green = 1 - matrix.red - matrix.blue;
        gains = new Gains(
                fullRange ? 0 : 16,
                fixed(fullRange ? 1 : 255 / 219.0),
                fixed(chroma * (1 - matrix.red)),
                fixed(chroma * (1 - matrix.blue) * matrix.blue / green),
                fixed(chroma * (1 - matrix.red) * matrix.red / green),
                fixed(chroma * (1 - matrix.blue)));
    }

    /** Whether a frame of a size is made of whole pairs, two at least in a row. */
    public static boolean holds(FrameSize size) {
        return size.width() % 2 == 0 && size.width() >= 4;
    }

    private static int fixed(double gain) {
        return (int) Math.round(gain * (1 << SHIFT));
    }

    public FrameSize size() {
        return size;
    }

    /** The words themselves, row by row. */
    public int[] pairs() {
        return pairs;
    }

    public Gains gains() {
        return gains;
    }

    int pixel(int index) {
        int pair = pairs[index >> 1];
        return gains.rgb(pair >> (16 * (index & 1)) & 255, pair >> 8 & 255, pair >>> 24);
    }

    int[] converted() {
        int[] pixels = converted;
        return pixels != null ? pixels : convert();
    }

    private synchronized int[] convert() {
        int[] pixels = converted;
        if (pixels == null) {
            pixels = new int[size.pixelCount()];
            for (int y = 0; y < size.height(); y++) {
                convertRow(y, pixels);
            }
            converted = pixels;
        }
        return pixels;
    }

    private void convertRow(int y, int[] pixels) {
        int perRow = size.width() / 2;
        for (int i = y * perRow; i < (y + 1) * perRow; i++) {
            int pair = pairs[i];
            pixels[2 * i] = gains.rgb(pair & 255, pair >> 8 & 255, pair >>> 24);
            pixels[2 * i + 1] = gains.rgb(pair >> 16 & 255, pair >> 8 & 255, pair >>> 24);
        }
    }
}
