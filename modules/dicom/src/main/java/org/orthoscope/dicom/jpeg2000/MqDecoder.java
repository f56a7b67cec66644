package org.orthoscope.dicom.jpeg2000;

import java.util.Arrays;

/**
 * The arithmetic decoder of annex C. The low bits of a CT are noise, so a processor would guess every other branch on
 * them wrongly. Each choice is therefore made with a mask.
 */
final class MqDecoder {
    /** Table C.2: the share of the less probable symbol, and the state after each symbol. */
    private static final int[] SHARES = {
        0x5601, 0x3401, 0x1801, 0x0AC1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401, 0x1C01, 0x1601,
        0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201, 0x1C01, 0x1801, 0x1601, 0x1401,
        0x1201, 0x1101, 0x0AC1, 0x09C1, 0x08A1, 0x0521, 0x0441, 0x02A1, 0x0221, 0x0141, 0x0111, 0x0085, 0x0049, 0x0025,
        0x0015, 0x0009, 0x0005, 0x0001, 0x5601
    };

    private static final int[] AFTER_LIKELY = {
        1, 2, 3, 4, 5, 38, 7, 8, 9, 10, 11, 12, 13, 29, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
        31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 45, 46
    };

    private static final int[] AFTER_UNLIKELY = {
        1, 6, 9, 12, 29, 33, 6, 14, 14, 14, 17, 18, 20, 21, 14, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25, 26,
        27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 46
    };

    /** What follows each state: after a likely symbol that takes bits, one that takes none, and an unlikely one. */
    private static final int[] SUCCESSORS = successors();

    /** The code's 16 bits that are compared stand above this many, which are read ahead. */
    private static final int AHEAD = 47;

    private final int[] states = new int[Contexts.COUNT];
    private byte[] data = new byte[0];
    private int position;
    private int previous;
    private int interval;

    /** Its lowest set bit is no part of the code, and marks how far that has been read. */
    private long code;

    /** A state is its share, its place among the successors, and its likely symbol, packed in that order. */
    private static int state(int row, int likely) {
        return SHARES[row] << 16 | row << 3 | likely << 2 | likely;
    }

    private static int[] successors() {
        int[] successors = new int[0x200];
        for (int row = 0; row < SHARES.length; row++) {
            int switches = row == 0 || row == 6 || row == 14 ? 1 : 0;
            for (int likely = 0; likely <= 1; likely++) {
                int first = state(row, likely) & 0x1FC;
                successors[first] = state(AFTER_LIKELY[row], likely);
                successors[first + 1] = state(row, likely);
                successors[first + 2] = state(AFTER_UNLIKELY[row], likely ^ switches);
            }
        }
        return successors;
    }

    /** Starts on a code block, with the states of table D.7. */
    void start(byte[] block) {
        Arrays.fill(states, state(0, 0));
        states[0] = state(4, 0);
        states[Contexts.RUN] = state(3, 0);
        states[Contexts.UNIFORM] = state(46, 0);
        data = block;
        position = 0;
        previous = 0;
        code = 0;
        interval = 0x8000;
        fill(-15);
    }

    int decode(int context) {
        int state = states[context];
        int share = state >>> 16;
        int rest = interval - share;
        long scaled = (long) share << AHEAD;
        long inShare = (code - scaled) >> 63;
        int next = rest ^ ((rest ^ share) & (int) inShare);
        // The two parts change places when the likely symbol's has become the smaller.
        int unlikely = (int) inShare ^ ((rest - share) >> 31);
        states[context] = SUCCESSORS[((state & 0x1FC) + (next >> 15) - 2 * unlikely) & 0x1FF];
        int shift = Integer.numberOfLeadingZeros(next) - 16;
        interval = next << shift;
        code = (code - (scaled & ~inShare)) << shift;
        if ((int) code == 0) {
            int mark = Long.numberOfTrailingZeros(code);
            code -= 1L << mark;
            fill(AHEAD - 1 - mark);
        }
        return (state ^ unlikely) & 1;
    }

    /**
     * Decodes likely zeros for as long as they take no bit from the code, but no more than some. Returns how many.
     */
    int skipZeros(int context, int most) {
        int state = states[context];
        int share = state >>> 16;
        int room = Math.min(interval - 0x8000, (int) (code >>> AHEAD));
        if ((state & 1) != 0) {
            return 0;
        }
        int count = most * share <= room ? most : room / share;
        interval -= count * share;
        code -= ((long) count * share) << AHEAD;
        return count;
    }

    /**
     * A byte after 0xFF has seven bits and a carry. After the data, or a marker, come ones.
     *
     * @param left how many of the bits under the compared ones have been read
     */
    private void fill(int left) {
        int held = left;
        while (held < AHEAD - Byte.SIZE) {
            int next = position < data.length ? Byte.toUnsignedInt(data[position]) : 0xFF;
            if (previous == 0xFF && next > 0x8F) {
                next = 0xFF;
                held += Byte.SIZE;
            } else {
                held += previous == 0xFF ? Byte.SIZE - 1 : Byte.SIZE;
                position++;
            }
            code += (long) next << (AHEAD - held);
            previous = next;
        }
        code |= 1L << (AHEAD - 1 - held);
    }
}
