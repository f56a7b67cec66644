package org.orthoscope.dicom.jpeg2000;

import org.jspecify.annotations.Nullable;

/** A grid of numbers that packet headers reveal bit by bit (B.10.2). Its parent holds the least of each four. */
final class TagTree {
    private final int columns;
    private final int[] least;
    private final boolean[] known;
    private final @Nullable TagTree parent;

    TagTree(int columns, int rows) {
        this.columns = columns;
        least = new int[columns * rows];
        known = new boolean[least.length];
        parent = least.length > 1 ? new TagTree((columns + 1) / 2, (rows + 1) / 2) : null;
    }

    /** The number, or the limit if it is no less than that. */
    int read(HeaderBits bits, int column, int row, int limit) {
        int at = row * columns + column;
        if (parent != null) {
            least[at] = Math.max(least[at], parent.read(bits, column / 2, row / 2, limit));
        }
        while (!known[at] && least[at] < limit) {
            if (bits.read(1) == 1) {
                known[at] = true;
            } else {
                least[at]++;
            }
        }
        return least[at];
    }
}
