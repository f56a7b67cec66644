package org.orthoscope.optics.correction;

import java.util.stream.IntStream;

/** A look-up table as a kernel reads it: for each pixel, four words of the raw frame and how to mix them. Immutable. */
final class Taps {
    /** A whole pixel, in the table's fixed point. */
    static final int ONE = 256;

    // A fraction holds the way across in its low 9 bits, then the pixel's lane in its run, one bit for YUV, and the way
    // down.
    static final int ACROSS = 0x1FF;
    static final int LANE_SHIFT = 9;
    static final int ODD_BIT = 15;
    static final int DOWN_SHIFT = 16;

    /** The sign bit of a fraction marks a pixel that stays black. Its corner is 0, so a kernel may still fetch it. */
    static final int OUTSIDE = Integer.MIN_VALUE;

    /** A vector may read this far past the last fraction. */
    static final int PADDING = 64;

    /** The index of the top left of the four words around the place. */
    final int[] corners;

    /** The way from that word to the place, from 0 to {@link #ONE} in each direction. */
    final int[] fractions;

    /** The words in a row of the raw frame. */
    final int stride;

    final Row[] rows;
    final Lookahead lookahead;

    private final int width;
    private final int words;

    /** Takes over the arrays. */
    Taps(int[] corners, int[] fractions, int width, int stride, int words) {
        this.corners = corners;
        this.fractions = fractions;
        this.width = width;
        this.stride = stride;
        this.words = words;
        rows = IntStream.range(0, corners.length / width)
                .parallel()
                .mapToObj(y -> new Row(corners, fractions, y * width, (y + 1) * width, words - stride, Kernels.LANES))
                .toArray(Row[]::new);
        lookahead = new Lookahead(corners, rows, stride, words);
    }

    /**
     * The same places in a frame whose words each hold two pixels. The way across then runs from a word's second pixel: towards the
     * next word if the odd bit is set, and otherwise back towards its first. The last column has no next word, and shows the one before.
     */
    Taps inPairs() {
        int[] pairs = new int[corners.length];
        int[] ways = new int[fractions.length];
        for (int start = 0; start < pairs.length; start += width) {
            inPairs(start, start + width, pairs, ways);
        }
        return new Taps(pairs, ways, width, stride / 2, words / 2);
    }

    private void inPairs(int start, int end, int[] pairs, int[] ways) {
        for (int i = start, rowStart = 0; i < end; i++) {
            if (corners[i] < rowStart || corners[i] >= rowStart + stride) {
                rowStart = corners[i] - corners[i] % stride;
            }
            boolean last = corners[i] - rowStart == stride - 2;
            int corner = last ? corners[i] - 1 : corners[i];
            int across = last ? ONE : fractions[i] & ACROSS;
            int down = fractions[i] >> DOWN_SHIFT << DOWN_SHIFT;
            pairs[i] = corner >> 1;
            ways[i] = down == OUTSIDE ? OUTSIDE : down | ((corner & 1) == 0 ? ONE - across : across | 1 << ODD_BIT);
        }
    }
}
