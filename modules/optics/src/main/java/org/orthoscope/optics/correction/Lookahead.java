package org.orthoscope.optics.correction;

import java.util.Arrays;
import org.orthoscope.optics.FrameSize;

/**
 * For each row of a {@link LookupTable}, the parts of the raw frame that no earlier row has read.
 *
 * <p>The processor's prefetcher cannot foresee a row's curve. Left alone, a kernel waits for each new cache line in turn.
 * Touched together before the row, those lines arrive side by side.
 */
final class Lookahead {
    /** A cache line of 64 bytes holds 16 pixels. */
    private static final int LINE_SHIFT = 4;

    private final int[][] newLines;

    Lookahead(int[] corners, Row[] rows, FrameSize rawSize) {
        newLines = new int[rows.length][];
        boolean[] seen = new boolean[(rawSize.pixelCount() >> LINE_SHIFT) + 1];
        int[] found = new int[corners.length / rows.length];
        for (int y = 0; y < rows.length; y++) {
            int count = 0;
            for (int i = rows[y].start(); i < rows[y].end(); i++) {
                // Rows run downwards, so it is the lower pair of taps that breaks new ground.
                int lower = corners[i] + rawSize.width();
                if (!seen[lower >> LINE_SHIFT]) {
                    seen[lower >> LINE_SHIFT] = true;
                    found[count++] = lower;
                }
            }
            newLines[y] = Arrays.copyOf(found, count);
        }
    }

    /** Brings a row's new lines into the cache. The caller must keep the result, or the compiler drops the reads. */
    int touch(int row, int[] raw) {
        int sum = 0;
        for (int index : newLines[row]) {
            sum += raw[index];
        }
        return sum;
    }
}
