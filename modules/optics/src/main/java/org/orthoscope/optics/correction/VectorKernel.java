package org.orthoscope.optics.correction;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Bilinear interpolation with the Vector API, one {@link Row run} at a time.
 *
 * <p>Gathering each pixel's four taps costs more than mixing them. So a run loads four vectors of consecutive raw
 * pixels, and one shuffle moves every tap to its pixel's lane. The lanes beyond the run hold rubbish, which the next run
 * overwrites. The arithmetic is that of {@link Kernels}.
 *
 * <p>It is all one method, because a vector that crosses a call goes on the heap, which is ten times slower. A second
 * species of {@code IntVector} anywhere in the process has the same effect.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_PREFERRED;

    @Override
    public int lanes() {
        return LANES.length();
    }

    @Override
    public void fill(LookupTable table, Row row, int[] raw, int[] out) {
        fillRuns(row.runs(), table.fractions, raw, table.rawSize.width(), out);
        Kernels.bilinear(table, raw, out, row.runsEnd(), row.end());
    }

    private static void fillRuns(int[] runs, int[] fractions, int[] raw, int stride, int[] out) {
        for (int run = 0; run < runs.length; run += 2) {
            int first = runs[run];
            int source = runs[run + 1];
            IntVector fraction = IntVector.fromArray(LANES, fractions, first);
            IntVector across = fraction.and(LookupTable.ACROSS);
            IntVector down = fraction.lanewise(ASHR, LookupTable.DOWN_SHIFT);
            VectorShuffle<Integer> lanes = fraction.lanewise(LSHR, LookupTable.LANE_SHIFT)
                    .and(LANES.length() - 1)
                    .toShuffle();
            IntVector upperLeft = IntVector.fromArray(LANES, raw, source).rearrange(lanes);
            IntVector upperRight = IntVector.fromArray(LANES, raw, source + 1).rearrange(lanes);
            IntVector lowerLeft =
                    IntVector.fromArray(LANES, raw, source + stride).rearrange(lanes);
            IntVector lowerRight =
                    IntVector.fromArray(LANES, raw, source + stride + 1).rearrange(lanes);

            IntVector mask = IntVector.broadcast(LANES, 0xFF00FF);
            IntVector half = IntVector.broadcast(LANES, 0x800080);
            IntVector upper = upperLeft.and(mask);
            IntVector lower = lowerLeft.and(mask);
            upper = upperRight
                    .and(mask)
                    .sub(upper)
                    .mul(across)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask);
            lower = lowerRight
                    .and(mask)
                    .sub(lower)
                    .mul(across)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(lower)
                    .and(mask);
            IntVector redBlue = lower.sub(upper)
                    .mul(down)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask);

            mask = IntVector.broadcast(LANES, 0xFF00);
            half = IntVector.broadcast(LANES, 0x8000);
            upper = upperLeft.and(mask);
            lower = lowerLeft.and(mask);
            upper = upperRight
                    .and(mask)
                    .sub(upper)
                    .mul(across)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask);
            lower = lowerRight
                    .and(mask)
                    .sub(lower)
                    .mul(across)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(lower)
                    .and(mask);
            IntVector green = lower.sub(upper)
                    .mul(down)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask);

            redBlue.or(green).and(fraction.lanewise(ASHR, 31).lanewise(XOR, -1)).intoArray(out, first);
        }
    }
}
