package org.orthoscope.optics.correction;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Bilinear interpolation with the Vector API. {@link Corrector} loads it by name, since that module may be absent.
 *
 * <p>The taps of a block of pixels are fetched with scalar loads, which beat the processor's gather, and then mixed a
 * vector at a time. No method takes or returns a vector: one that is not inlined would put it on the heap.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_PREFERRED;

    /** A multiple of every vector length, and short enough that one block's loads overlap the last one's arithmetic. */
    private static final int BLOCK = 64;

    private static final int UPPER_LEFT = 0;
    private static final int UPPER_RIGHT = BLOCK;
    private static final int LOWER_LEFT = 2 * BLOCK;
    private static final int LOWER_RIGHT = 3 * BLOCK;

    private final int[] taps = new int[4 * BLOCK];

    @Override
    public void fill(LookupTable table, int[] raw, int[] out, int start, int end) {
        if (end - start < BLOCK) {
            ScalarKernels.bilinear(table, raw, out, start, end);
            return;
        }
        for (int next = start; next < end; next += BLOCK) {
            // The last block overlaps the one before it, and so needs no mask.
            int block = Math.min(next, end - BLOCK);
            fetch(table.corners, block, raw, table.rawSize.width());
            mix(UPPER_LEFT, UPPER_RIGHT, table.fractions, block, 0, taps, UPPER_LEFT);
            mix(LOWER_LEFT, LOWER_RIGHT, table.fractions, block, 0, taps, LOWER_LEFT);
            mix(UPPER_LEFT, LOWER_LEFT, table.fractions, block, 16, out, block);
        }
    }

    private void fetch(int[] corners, int block, int[] raw, int stride) {
        int[] into = taps;
        for (int i = 0; i < BLOCK; i++) {
            int corner = corners[block + i];
            into[UPPER_LEFT + i] = raw[corner];
            into[UPPER_RIGHT + i] = raw[corner + 1];
            into[LOWER_LEFT + i] = raw[corner + stride];
            into[LOWER_RIGHT + i] = raw[corner + stride + 1];
        }
    }

    /** The arithmetic of {@link ScalarKernels}, on two quarters of the taps, with the half of the fraction at a shift. */
    private void mix(int fromAt, int toAt, int[] fractions, int block, int shift, int[] result, int resultAt) {
        for (int i = 0; i < BLOCK; i += LANES.length()) {
            IntVector fraction = IntVector.fromArray(LANES, fractions, block + i);
            IntVector share = fraction.lanewise(VectorOperators.LSHR, shift).and(0xFFFF);
            IntVector from = IntVector.fromArray(LANES, taps, fromAt + i);
            IntVector to = IntVector.fromArray(LANES, taps, toAt + i);
            IntVector redBlue = from.and(0xFF00FF);
            IntVector green = from.and(0xFF00);
            redBlue = to.and(0xFF00FF).sub(redBlue).mul(share).add(redBlue.lanewise(VectorOperators.LSHL, 8));
            green = to.and(0xFF00).sub(green).mul(share).add(green.lanewise(VectorOperators.LSHL, 8));
            redBlue.add(0x800080)
                    .and(0xFF00FF00)
                    .or(green.add(0x8000).and(0xFF0000))
                    .lanewise(VectorOperators.LSHR, 8)
                    .and(fraction.lanewise(VectorOperators.ASHR, 31).lanewise(VectorOperators.XOR, -1))
                    .intoArray(result, resultAt + i);
        }
    }
}
