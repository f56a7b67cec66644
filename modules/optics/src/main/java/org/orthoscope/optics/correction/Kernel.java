package org.orthoscope.optics.correction;

/** Computes one row of a corrected picture. It holds no state, and allocates nothing. */
@FunctionalInterface
interface Kernel {
    /** Fills the part of the row that is not black, and writes nowhere else. */
    void fill(Job job, Row row, Scratch scratch);
}
