package org.orthoscope.dicom.jpeg2000;

import java.util.Arrays;

/**
 * Decodes the bit planes of code blocks (annex D). For one thread.
 *
 * <p>A block is scanned in stripes of four rows, column by column. Sixteen columns of a stripe make a word, with a bit
 * for each coefficient in the order of the scan. A pass thus goes straight from one of its coefficients to the next.
 */
final class BitPlanes {
    static final int LONGEST_SIDE = 64;

    /** Coefficients and words both have a border, so that each has eight neighbours. */
    private static final int ROW = LONGEST_SIDE + 2;

    private static final int COLUMNS = 16;
    private static final int STRIPE = LONGEST_SIDE / COLUMNS + 2;
    private static final int WORDS = STRIPE * (LONGEST_SIDE / 4 + 2);
    private static final long TOP = 0x1111_1111_1111_1111L;
    private static final long BOTTOM = TOP << 3;

    /** By a bit: its neighbours within the word, and how far its coefficient lies from the word's first. */
    private static final long[] AROUND = new long[Long.SIZE];

    private static final int[] OFFSETS = new int[Long.SIZE];

    static {
        for (int bit = 0; bit < Long.SIZE; bit++) {
            long column = spreadDown(0, 1L << bit, 0);
            AROUND[bit] = column | column << 4 | column >>> 4;
            OFFSETS[bit] = bit % 4 * ROW + bit / 4;
        }
    }

    private final MqDecoder coder = new MqDecoder();
    private final int[] magnitudes = new int[ROW * ROW];
    private final short[] flags = new short[ROW * ROW];
    private final long[] present = new long[WORDS];
    private final long[] significant = new long[WORDS];

    /** Those that this plane's first pass has coded. */
    private final long[] visited = new long[WORDS];

    private int orientation;

    /** Writes the block's coefficients to their place among a picture's, whose rows have a length. */
    void decode(CodeBlock block, int[] coefficients, int rowLength) {
        start(block);
        int stripes = (block.height() + 3) / 4;
        int words = (block.width() + COLUMNS - 1) / COLUMNS;
        // The top plane has the last of the three passes alone.
        for (int pass = 2; pass < 3 * block.planes(); pass++) {
            for (int stripe = 0; stripe < stripes; stripe++) {
                for (int i = 0; i < words; i++) {
                    int word = (stripe + 1) * STRIPE + i + 1;
                    int first = (4 * stripe + 1) * ROW + i * COLUMNS + 1;
                    switch (pass % 3) {
                        case 0 -> propagate(word, first);
                        case 1 -> refine(word, first);
                        default -> cleanUp(word, first);
                    }
                }
            }
        }
        for (int y = 0; y < block.height(); y++) {
            copyRow((y + 1) * ROW + 1, coefficients, (block.top() + y) * rowLength + block.left(), block.width());
        }
    }

    /** A coefficient's sign is kept only in the flags of its neighbours. */
    private void copyRow(int from, int[] coefficients, int to, int count) {
        for (int x = 0; x < count; x++) {
            int negative = -(flags[from + x + ROW] & Contexts.NORTH << Contexts.TO_NEGATIVE) >> 31;
            coefficients[to + x] = (magnitudes[from + x] ^ negative) - negative;
        }
    }

    private void start(CodeBlock block) {
        coder.start(block.data());
        orientation = block.orientation();
        Arrays.fill(magnitudes, 0, (block.height() + 2) * ROW, 0);
        Arrays.fill(flags, 0, (block.height() + 2) * ROW, (short) 0);
        Arrays.fill(significant, 0);
        for (int top = 0; top < block.height(); top += 4) {
            long rows = TOP * ((1 << Math.min(4, block.height() - top)) - 1);
            for (int left = 0; left < block.width(); left += COLUMNS) {
                int word = (top / 4 + 1) * STRIPE + left / COLUMNS + 1;
                present[word] = rows >>> (4 * Math.max(0, left + COLUMNS - block.width()));
                visited[word] = 0;
            }
        }
    }

    /** D.3.1: the coefficients beside a significant one. */
    private void propagate(int word, int first) {
        long ahead = present[word] & ~significant[word];
        long near = nearSignificant(word);
        long seen = 0;
        for (long due = ahead & near; due != 0; due = ahead & near) {
            int bit = Long.numberOfTrailingZeros(due) & 63;
            int at = first + OFFSETS[bit];
            seen |= 1L << bit;
            ahead &= -2L << bit;
            if (coder.decode(Contexts.significance(orientation, flags[at])) != 0) {
                becomeSignificant(word, bit, at);
                near |= AROUND[bit];
            }
        }
        visited[word] = seen;
    }

    /** D.3.3: one more bit of those that were significant in the plane above. */
    private void refine(int word, int first) {
        for (long due = significant[word] & ~visited[word]; due != 0; due &= due - 1) {
            int at = first + OFFSETS[Long.numberOfTrailingZeros(due) & 63];
            magnitudes[at] = 2 * magnitudes[at] + coder.decode(Contexts.refinement(magnitudes[at], flags[at]));
        }
    }

    /** D.3.4: all the others. A whole column with nothing significant around it is coded as a run. */
    private void cleanUp(int word, int first) {
        long due = present[word] & ~significant[word] & ~visited[word];
        long near = due == 0 ? 0 : nearSignificant(word);
        while (due != 0) {
            int bit = Long.numberOfTrailingZeros(due) & 63;
            boolean found;
            int runs = (bit & 3) == 0 ? Long.numberOfTrailingZeros(~((due & ~near) >>> bit)) >> 2 : 0;
            if (runs > 0) {
                bit += 4 * coder.skipZeros(Contexts.RUN, runs - 1);
                found = coder.decode(Contexts.RUN) != 0;
                bit += found ? 2 * coder.decode(Contexts.UNIFORM) + coder.decode(Contexts.UNIFORM) : 3;
            } else {
                found = coder.decode(Contexts.significance(orientation, flags[first + OFFSETS[bit]])) != 0;
            }
            if (found) {
                becomeSignificant(word, bit, first + OFFSETS[bit]);
                near |= AROUND[bit];
            }
            due &= -2L << bit;
        }
    }

    private void becomeSignificant(int word, int bit, int at) {
        int context = Contexts.sign(flags[at]);
        int negative = coder.decode(context >> 1) ^ (context & 1);
        int signed = 1 | negative << Contexts.TO_NEGATIVE;
        significant[word] |= 1L << bit;
        magnitudes[at] = 1;
        flag(at - ROW - 1, Contexts.SOUTH_EAST);
        flag(at - ROW, Contexts.SOUTH * signed);
        flag(at - ROW + 1, Contexts.SOUTH_WEST);
        flag(at - 1, Contexts.EAST * signed);
        flag(at + 1, Contexts.WEST * signed);
        flag(at + ROW - 1, Contexts.NORTH_EAST);
        flag(at + ROW, Contexts.NORTH * signed);
        flag(at + ROW + 1, Contexts.NORTH_WEST);
    }

    private void flag(int at, int added) {
        flags[at] = (short) (flags[at] | added);
    }

    /** The coefficients of a word that are significant or touch one that is. */
    private long nearSignificant(int word) {
        long own = nearInColumn(word);
        return own | own << 4 | own >>> 4 | nearInColumn(word - 1) >>> 60 | nearInColumn(word + 1) << 60;
    }

    private long nearInColumn(int word) {
        return spreadDown(significant[word - STRIPE], significant[word], significant[word + STRIPE]);
    }

    private static long spreadDown(long above, long own, long below) {
        return own | (own & ~BOTTOM) << 1 | (own & ~TOP) >>> 1 | (above & BOTTOM) >>> 3 | (below & TOP) << 3;
    }
}
