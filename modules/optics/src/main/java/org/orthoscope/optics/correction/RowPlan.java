package org.orthoscope.optics.correction;

import java.util.Arrays;
import org.orthoscope.optics.FrameSize;

/**
 * What a {@link LookupTable} implies for each of its rows: the span that is not black, and the parts of the raw frame
 * that no earlier row has read.
 *
 * <p>A row follows a curve through the raw frame, which the processor's prefetcher cannot foresee. Left alone, a kernel
 * waits for each new cache line in turn. Touched together before the row, those lines arrive side by side.
 */
final class RowPlan {
    /** A cache line of 64 bytes holds 16 pixels. */
    private static final int LINE_SHIFT = 4;

    private final int[] starts;
    private final int[] ends;
    private final int[][] newLines;

    RowPlan(int[] corners, int[] fractions, FrameSize size, FrameSize rawSize) {
        starts = new int[size.height()];
        ends = new int[size.height()];
        newLines = new int[size.height()][];
        boolean[] seen = new boolean[(rawSize.pixelCount() >> LINE_SHIFT) + 1];
        int[] found = new int[size.width()];
        for (int y = 0; y < size.height(); y++) {
            int start = y * size.width();
            int end = start + size.width();
            while (start < end && fractions[start] == LookupTable.OUTSIDE) {
                start++;
            }
            while (start < end && fractions[end - 1] == LookupTable.OUTSIDE) {
                end--;
            }
            int count = 0;
            for (int i = start; i < end; i++) {
                // Rows run downwards, so it is the lower pair of taps that breaks new ground.
                int lower = corners[i] + rawSize.width();
                if (!seen[lower >> LINE_SHIFT]) {
                    seen[lower >> LINE_SHIFT] = true;
                    found[count++] = lower;
                }
            }
            starts[y] = start;
            ends[y] = end;
            newLines[y] = Arrays.copyOf(found, count);
        }
    }

    /** The index of the row's first pixel that is not black. */
    int start(int row) {
        return starts[row];
    }

    /** The index after its last. */
    int end(int row) {
        return ends[row];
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
