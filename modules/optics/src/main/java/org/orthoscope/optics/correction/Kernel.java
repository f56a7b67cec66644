package org.orthoscope.optics.correction;

/** Computes one row of a corrected picture. It holds no state, and allocates nothing. */
@FunctionalInterface
interface Kernel {
    /** Fills the part of the row that is not black, and writes nowhere else. */
    void fill(LookupTable table, Row row, int[] raw, int[] out);

    /** How many pixels it reads at once. A table has runs only for a kernel that reads several. */
    default int lanes() {
        return 1;
    }
}
