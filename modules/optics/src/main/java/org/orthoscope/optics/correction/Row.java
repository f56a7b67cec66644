package org.orthoscope.optics.correction;

import java.util.Arrays;
import org.orthoscope.optics.FrameSize;

/**
 * One row of a {@link LookupTable}: the span that is not black, cut into runs for the vector kernel.
 *
 * <p>A row follows a gentle curve through the raw frame, so neighbouring pixels mostly lie between the same two raw
 * rows. A run is as many of them as one vector of consecutive raw pixels can serve.
 */
final class Row {
    private final int start;
    private final int end;
    private final int[] runs;
    private final int runsEnd;

    /** Also notes each pixel's lane in its fraction. No run's vector reads beyond the frame or writes beyond the span. */
    Row(int[] corners, int[] fractions, int from, int to, FrameSize rawSize, int lanes) {
        while (from < to && fractions[from] == LookupTable.OUTSIDE) {
            from++;
        }
        while (from < to && fractions[to - 1] == LookupTable.OUTSIDE) {
            to--;
        }
        start = from;
        end = to;
        int lastSource = rawSize.pixelCount() - rawSize.width() - lanes - 1;
        int[] found = new int[lanes > 1 && lastSource >= 0 ? 2 * (end - start) : 0];
        int count = 0;
        int next = start;
        while (count < found.length && next <= end - lanes) {
            int first = next;
            int source = Math.min(corners[first], lastSource);
            found[count++] = first;
            found[count++] = source;
            for (; next < first + lanes; next++) {
                int lane = corners[next] - source;
                if (fractions[next] != LookupTable.OUTSIDE) {
                    if (lane < 0 || lane >= lanes) {
                        break;
                    }
                    fractions[next] |= lane << LookupTable.LANE_SHIFT;
                }
            }
        }
        runs = Arrays.copyOf(found, count);
        runsEnd = next;
    }

    /** The index of the first pixel that is not black. */
    int start() {
        return start;
    }

    /** The index after the last. */
    int end() {
        return end;
    }

    /** Two numbers for each run: the index of its first pixel, and that of the raw pixel in its first lane. */
    int[] runs() {
        return runs;
    }

    /** The few pixels from here to the end are in no run. */
    int runsEnd() {
        return runsEnd;
    }
}
