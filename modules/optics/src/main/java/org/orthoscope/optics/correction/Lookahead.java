package org.orthoscope.optics.correction;

import java.util.BitSet;

/**
 * The parts of the raw frame that a group of rows is first to read.
 *
 * <p>The processor's prefetcher cannot foresee a row's curve. Left alone, a kernel waits for each new cache line in turn. The lines of
 * many rows together lie side by side in memory, so touched in that order they arrive as fast as a copy would fetch them.
 */
final class Lookahead {
    /** A cache line of 64 bytes holds 16 words. */
    private static final int LINE_SHIFT = 4;

    /** A quarter of a megabyte, which the second cache holds beside the table and the picture. */
    private static final int MOST_LINES = 4096;

    private static final int[] NONE = {};

    /** For the first row of each group. No group spans two of the corrector's bands. */
    private final int[][] newLines;

    Lookahead(int[] corners, Row[] rows, int stride, int words) {
        newLines = new int[rows.length][];
        boolean[] seen = new boolean[(words >> LINE_SHIFT) + 1];
        var found = new BitSet(seen.length);
        int count = 0;
        for (int y = 0, first = 0; y < rows.length; y++) {
            count += note(corners, rows[y], stride, seen, found);
            newLines[y] = NONE;
            if (count >= MOST_LINES || (y + 1) % Corrector.BAND_ROWS == 0 || y + 1 == rows.length) {
                newLines[first] = found.stream().map(line -> line << LINE_SHIFT).toArray();
                found.clear();
                count = 0;
                first = y + 1;
            }
        }
    }

    private static int note(int[] corners, Row row, int stride, boolean[] seen, BitSet found) {
        int count = 0;
        for (int i = row.start(); i < row.end(); i++) {
            for (int tap = corners[i]; tap <= corners[i] + stride; tap += stride) {
                if (!seen[tap >> LINE_SHIFT]) {
                    seen[tap >> LINE_SHIFT] = true;
                    found.set(tap >> LINE_SHIFT);
                    count++;
                }
            }
        }
        return count;
    }

    /** Brings into the cache what is due before a row. The caller must keep the result, or the compiler drops the reads. */
    int touch(int row, int[] raw) {
        int sum = 0;
        for (int index : newLines[row]) {
            sum += raw[index];
        }
        return sum;
    }
}
