package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A picture in which each pixel is set or not. Pixels are named by their index, row by row. */
public final class Bitmap {
    private static final float TAKEN = -1;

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
        for (int[] hole : patches(0)) {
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
        return patches(1);
    }

    private List<int[]> patches(float value) {
        float[] left = bits.values().clone();
        int[] queue = new int[left.length];
        List<int[]> patches = new ArrayList<>();
        for (int start = 0; start < left.length; start++) {
            if (left[start] == value) {
                patches.add(flood(left, start, queue));
            }
        }
        return patches;
    }

    /** Takes a patch out of the pixels that are left, a run of a row at a time. */
    private int[] flood(float[] left, int start, int[] queue) {
        int width = bits.width();
        float value = left[start];
        int end = takeRun(left, start, queue, 0);
        for (int next = 0; next < end; next++) {
            int above = queue[next] - width;
            int below = queue[next] + width;
            if (above >= 0 && left[above] == value) {
                end = takeRun(left, above, queue, end);
            }
            if (below < left.length && left[below] == value) {
                end = takeRun(left, below, queue, end);
            }
        }
        return Arrays.copyOf(queue, end);
    }

    private int takeRun(float[] left, int pixel, int[] queue, int end) {
        float value = left[pixel];
        int rowStart = pixel - pixel % bits.width();
        int rowEnd = rowStart + bits.width();
        int at = pixel;
        while (at > rowStart && left[at - 1] == value) {
            at--;
        }
        int count = end;
        for (; at < rowEnd && left[at] == value; at++) {
            left[at] = TAKEN;
            queue[count++] = at;
        }
        return count;
    }

    private Bitmap whereShareExceeds(int radius, double share) {
        float[] shares = bits.averaged(radius).values();
        for (int i = 0; i < shares.length; i++) {
            shares[i] = shares[i] > share ? 1 : 0;
        }
        return new Bitmap(bits.with(shares));
    }
}
