package org.orthoscope.optics.correction;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Bilinear interpolation with the Vector API. {@link Corrector} loads it by name, since that module may be absent.
 *
 * <p>The taps of a block of pixels are fetched with scalar loads, which beat the processor's gather, and then mixed a
 * vector at a time with the arithmetic of {@link ScalarKernels}. Two things put the vectors on the heap and make this
 * ten times slower: a method that takes or returns one, and a second species of {@code IntVector} in the process.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_PREFERRED;

    /** A multiple of every vector length, and short enough that one block's loads overlap the last one's arithmetic. */
    private static final int BLOCK = 64;

    private static final int RED_BLUE = 0xFF00FF;
    private static final int GREEN = 0xFF00;

    /** Each holds a block's left taps and then its right ones. Once mixed, it holds red with blue, and then green. */
    private final int[] upper = new int[2 * BLOCK];

    private final int[] lower = new int[2 * BLOCK];

    @Override
    public void fill(LookupTable table, int[] raw, int[] out, int start, int end) {
        // With fewer lanes, Java has no vector instructions for this processor, and would emulate them.
        if (LANES.length() < 4 || end - start < BLOCK) {
            ScalarKernels.bilinear(table, raw, out, start, end);
            return;
        }
        for (int next = start; next < end; next += BLOCK) {
            // The last block overlaps the one before it, and so needs no mask.
            int block = Math.min(next, end - BLOCK);
            fetch(table.corners, block, raw, 0, upper);
            fetch(table.corners, block, raw, table.rawSize.width(), lower);
            mixAcross(upper, table.fractions, block);
            mixAcross(lower, table.fractions, block);
            mixDown(upper, lower, table.fractions, block, out);
        }
    }

    private static void fetch(int[] corners, int block, int[] raw, int offset, int[] taps) {
        for (int i = 0; i < BLOCK; i++) {
            int corner = corners[block + i] + offset;
            int left = raw[corner];
            int right = raw[corner + 1];
            taps[i] = left;
            taps[BLOCK + i] = right;
        }
    }

    private static void mixAcross(int[] taps, int[] fractions, int block) {
        for (int i = 0; i < BLOCK; i += LANES.length()) {
            IntVector share = IntVector.fromArray(LANES, fractions, block + i).and(0xFFFF);
            IntVector left = IntVector.fromArray(LANES, taps, i);
            IntVector right = IntVector.fromArray(LANES, taps, BLOCK + i);
            IntVector redBlue = left.and(RED_BLUE);
            IntVector green = left.and(GREEN);
            IntVector redBlueStep = right.and(RED_BLUE).sub(redBlue).mul(share).add(0x800080);
            IntVector greenStep = right.and(GREEN).sub(green).mul(share).add(0x8000);
            redBlueStep.lanewise(LSHR, 8).add(redBlue).and(RED_BLUE).intoArray(taps, i);
            greenStep.lanewise(LSHR, 8).add(green).and(GREEN).intoArray(taps, BLOCK + i);
        }
    }

    private static void mixDown(int[] upper, int[] lower, int[] fractions, int block, int[] out) {
        for (int i = 0; i < BLOCK; i += LANES.length()) {
            IntVector share = IntVector.fromArray(LANES, fractions, block + i).lanewise(ASHR, 16);
            IntVector redBlue = IntVector.fromArray(LANES, upper, i);
            IntVector green = IntVector.fromArray(LANES, upper, BLOCK + i);
            IntVector redBlueStep =
                    IntVector.fromArray(LANES, lower, i).sub(redBlue).mul(share).add(0x800080);
            IntVector greenStep = IntVector.fromArray(LANES, lower, BLOCK + i)
                    .sub(green)
                    .mul(share)
                    .add(0x8000);
            redBlue = redBlueStep.lanewise(LSHR, 8).add(redBlue).and(RED_BLUE);
            green = greenStep.lanewise(LSHR, 8).add(green).and(GREEN);
            redBlue.or(green).and(share.lanewise(ASHR, 31).lanewise(XOR, -1)).intoArray(out, block + i);
        }
    }
}
