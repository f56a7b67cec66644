package org.orthoscope.measurement.lumen;

import java.util.Arrays;

/** A binary heap of cells by cost. A search adds a million entries, which boxed would take most of its time. */
final class CellQueue {
    /** The cost's bits above the cell's number. Floats that are not negative are ordered as their bits are. */
    private long[] entries = new long[1024];

    private int count;

    void add(int cell, float cost) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * count);
        }
        long entry = (long) Float.floatToRawIntBits(cost) << 32 | cell;
        int place = count++;
        for (; place > 0 && entries[(place - 1) / 2] > entry; place = (place - 1) / 2) {
            entries[place] = entries[(place - 1) / 2];
        }
        entries[place] = entry;
    }

    /** Passes over entries whose cell has since become cheaper. Gives -1 when none is left. */
    int takeCheapest(float[] costs) {
        while (count > 0) {
            long entry = takeFirst();
            if (Float.intBitsToFloat((int) (entry >>> 32)) <= costs[(int) entry]) {
                return (int) entry;
            }
        }
        return -1;
    }

    private long takeFirst() {
        long first = entries[0];
        long last = entries[--count];
        int place = 0;
        for (int child = 1; child < count; child = 2 * place + 1) {
            child += child + 1 < count && entries[child + 1] < entries[child] ? 1 : 0;
            if (last <= entries[child]) {
                break;
            }
            entries[place] = entries[child];
            place = child;
        }
        entries[place] = last;
        return first;
    }
}
