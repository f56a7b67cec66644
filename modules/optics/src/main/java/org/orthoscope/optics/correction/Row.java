package org.orthoscope.optics.correction;

import java.util.Arrays;

/**
 * One row of {@link Taps}: the span that is not black, cut into pieces and runs for the vector kernel.
 *
 * <p>A row follows a gentle curve through the raw frame, so neighbouring pixels mostly lie between the same two raw rows. A run is as
 * many of them as one vector of consecutive raw words can serve.
 */
final class Row {
    /** The pixels whose taps are gathered at a time, few enough to stay in the first cache. */
    static final int PIECE = 256;

    /** With fewer lanes, as on SSE and NEON, Java 17 emulates the shuffles, which is far slower than fetching each tap. */
    private static final int FEWEST_LANES = 8;

    /** Where runs are shorter than this on average, fetching each tap is faster too. */
    private static final int SHORTEST_RUN = 3;

    private static final int[] NO_RUNS = {};

    private final int start;
    private final int end;
    private final int[][] pieces;
    private final int piecesEnd;

    /**
     * Also notes each pixel's lane in its fraction.
     *
     * @param upperWords the words of the frame, less its last row. No run's vector reads beyond the frame
     */
    Row(int[] corners, int[] fractions, int from, int to, int upperWords, int lanes) {
        while (from < to && fractions[from] == Taps.OUTSIDE) {
            from++;
        }
        while (from < to && fractions[to - 1] == Taps.OUTSIDE) {
            to--;
        }
        start = from;
        end = to;
        piecesEnd = end - (end - start) % lanes;
        pieces = new int[(piecesEnd - start + PIECE - 1) / PIECE][];
        int lastSource = upperWords - lanes - 1;
        for (int piece = 0, first = start; piece < pieces.length; piece++, first += PIECE) {
            pieces[piece] = lanes < FEWEST_LANES || lastSource < 0
                    ? NO_RUNS
                    : runs(corners, fractions, first, Math.min(piecesEnd, first + PIECE), lastSource, lanes);
        }
    }

    private static int[] runs(int[] corners, int[] fractions, int from, int to, int lastSource, int lanes) {
        int[] found = new int[2 * ((to - from) / SHORTEST_RUN)];
        int count = 0;
        for (int next = from; next < to; ) {
            if (count == found.length) {
                return NO_RUNS;
            }
            int source = Math.min(corners[next], lastSource);
            found[count++] = next - from;
            found[count++] = source;
            for (int limit = Math.min(to, next + lanes); next < limit; next++) {
                int lane = corners[next] - source;
                if (fractions[next] != Taps.OUTSIDE) {
                    if (lane < 0 || lane >= lanes) {
                        break;
                    }
                    fractions[next] |= lane << Taps.LANE_SHIFT;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The index of the first pixel that is not black. */
    int start() {
        return start;
    }

    /** The index after the last. */
    int end() {
        return end;
    }

    /** The runs of each piece, which may have none. A run is its first pixel's place in the piece, and the word in its first lane. */
    int[][] pieces() {
        return pieces;
    }

    /** The pixels from here to the end are too few for a vector. */
    int piecesEnd() {
        return piecesEnd;
    }
}
