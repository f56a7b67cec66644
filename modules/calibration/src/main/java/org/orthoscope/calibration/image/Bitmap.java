package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A picture in which each pixel is set or not. Pixels are named by their index, row by row. */
public final class Bitmap {
    private final Grey bits;

    private Bitmap(Grey bits) {
        this.bits = bits;
    }

    /** A bitmap of a picture's size. */
    public static Bitmap where(Grey like, IntPredicate isSet) {
        float[] values = new float[like.values().length];
        for (int i = 0; i < values.length; i++) {
            values[i] = isSet.test(i) ? 1 : 0;
        }
        return new Bitmap(like.with(values));
    }

    /** The 3 by 3 median, which removes specks. */
    public Bitmap majority() {
        return whereShareExceeds(1, 0.5);
    }

    /** Without the parts that a square of the given radius does not fit in. */
    Bitmap opened(int radius) {
        double half = 0.5 / ((2 * radius + 1) * (2 * radius + 1));
        return whereShareExceeds(radius, 1 - half).whereShareExceeds(radius, half);
    }

    /** With every unset patch set that does not reach the edge. */
    public Bitmap withHolesFilled() {
        float[] filled = bits.values().clone();
        for (int[] hole : where(bits, i -> bits.values()[i] == 0).patches()) {
            if (!reachesEdge(hole)) {
                for (int pixel : hole) {
                    filled[pixel] = 1;
                }
            }
        }
        return new Bitmap(bits.with(filled));
    }

    public boolean reachesEdge(int[] patch) {
        int width = bits.width();
        for (int pixel : patch) {
            int x = pixel % width;
            if (x == 0 || x == width - 1 || pixel < width || pixel >= bits.values().length - width) {
                return true;
            }
        }
        return false;
    }

    /** The 4-connected patches of set pixels. */
    public List<int[]> patches() {
        float[] left = bits.values().clone();
        int[] queue = new int[left.length];
        List<int[]> patches = new ArrayList<>();
        for (int start = 0; start < left.length; start++) {
            if (left[start] != 0) {
                patches.add(flood(left, start, queue));
            }
        }
        return patches;
    }

    private int[] flood(float[] left, int start, int[] queue) {
        int width = bits.width();
        int end = take(left, start, queue, 0);
        for (int next = 0; next < end; next++) {
            int pixel = queue[next];
            int x = pixel % width;
            end = x > 0 ? take(left, pixel - 1, queue, end) : end;
            end = x < width - 1 ? take(left, pixel + 1, queue, end) : end;
            end = pixel >= width ? take(left, pixel - width, queue, end) : end;
            end = pixel + width < left.length ? take(left, pixel + width, queue, end) : end;
        }
        return Arrays.copyOf(queue, end);
    }

    private static int take(float[] left, int pixel, int[] queue, int end) {
        if (left[pixel] == 0) {
            return end;
        }
        left[pixel] = 0;
        queue[end] = pixel;
        return end + 1;
    }

    private Bitmap whereShareExceeds(int radius, double share) {
        float[] shares = bits.averaged(radius).values();
        return where(bits, i -> shares[i] > share);
    }
}
