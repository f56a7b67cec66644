package org.orthoscope.dicom.jpeg2000;

/** The inverse of the reversible 5/3 wavelet (annex F), for a picture that starts at the origin. */
final class Wavelet {
    private Wavelet() {}

    /** Turns coefficients, with the low half of each level before its high half on each axis, into samples. */
    static void invert(CodeStream stream, int[] values, int[] scratch) {
        int stride = stream.width();
        for (int resolution = 1; resolution <= stream.levels(); resolution++) {
            int width = stream.widthAt(resolution);
            int height = stream.heightAt(resolution);
            for (int y = 0; y < height; y++) {
                int from = y / 2 + (y % 2 == 0 ? 0 : stream.heightAt(resolution - 1));
                invertRow(values, from * stride, scratch, y * stride, width);
            }
            invertColumns(scratch, values, width, height, stride);
        }
    }

    /** Past either end, the signal is mirrored. */
    private static void invertRow(int[] in, int from, int[] out, int to, int length) {
        int highs = length / 2;
        int high = from + length - highs;
        if (highs == 0) {
            out[to] = in[from];
            return;
        }
        for (int i = 0; 2 * i < length; i++) {
            int sum = in[high + Math.max(0, i - 1)] + in[high + Math.min(highs - 1, i)];
            out[to + 2 * i] = in[from + i] - ((sum + 2) >> 2);
        }
        for (int x = 1; x < length; x += 2) {
            int sum = out[to + x - 1] + out[to + (x + 1 < length ? x + 1 : x - 1)];
            out[to + x] = in[high + x / 2] + (sum >> 1);
        }
    }

    /** The rows are interleaved already. */
    private static void invertColumns(int[] in, int[] out, int width, int height, int stride) {
        if (height == 1) {
            System.arraycopy(in, 0, out, 0, width);
            return;
        }
        for (int y = 0; y < height; y += 2) {
            int above = Math.abs(y - 1) * stride;
            int below = (y + 1 < height ? y + 1 : y - 1) * stride;
            for (int x = 0; x < width; x++) {
                out[y * stride + x] = in[y * stride + x] - ((in[above + x] + in[below + x] + 2) >> 2);
            }
        }
        for (int y = 1; y < height; y += 2) {
            int above = (y - 1) * stride;
            int below = (y + 1 < height ? y + 1 : y - 1) * stride;
            for (int x = 0; x < width; x++) {
                out[y * stride + x] = in[y * stride + x] + ((out[above + x] + out[below + x]) >> 1);
            }
        }
    }
}
