package org.orthoscope.optics.correction;

/** Computes a run of a corrected picture's pixels. An instance may hold scratch memory, so it serves one thread. */
@FunctionalInterface
interface Kernel {
    /** Fills {@code out} from {@code start} up to {@code end}. It allocates nothing. */
    void fill(LookupTable table, int[] raw, int[] out, int start, int end);
}
