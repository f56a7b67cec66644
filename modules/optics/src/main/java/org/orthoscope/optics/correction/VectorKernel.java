package org.orthoscope.optics.correction;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.function.IntSupplier;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.orthoscope.optics.picture.Yuyv;

/**
 * Bilinear interpolation with the Vector API, a {@link Row piece} at a time, with the arithmetic of {@link Kernels}. It supplies the
 * number of its lanes.
 *
 * <p>It first gathers each pixel's four taps into four arrays, and then mixes those in full vectors. A run loads four vectors of
 * consecutive raw words, and one shuffle moves every tap to its pixel's lane. The lanes beyond the run hold rubbish, which the next run
 * overwrites. Where there are no runs, each tap is fetched by itself.
 *
 * <p>No vector crosses a call, because it would go on the heap, which is ten times slower. A second species of {@code IntVector}
 * anywhere in the process has the same effect.
 */
final class VectorKernel implements Kernel, IntSupplier {
    private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_PREFERRED;
    private static final int PAIR = 0xFF00FF;
    private static final int HALVES = 0x800080;

    @Override
    public int getAsInt() {
        return LANES.length();
    }

    @Override
    public void fill(Job job, Row row, Scratch scratch) {
        Taps taps = job.taps;
        Yuyv.Gains gains = job.gains;
        int start = row.start();
        for (int[] runs : row.pieces()) {
            int count = Math.min(Row.PIECE, row.piecesEnd() - start);
            if (runs.length > 0) {
                gatherRuns(runs, taps.fractions, start, job.raw, taps.stride, scratch);
            } else {
                gatherEach(taps.corners, start, count, job.raw, taps.stride, scratch);
            }
            if (gains == null) {
                mixRgb(scratch, taps.fractions, start, count, job.out);
            } else {
                mixLuma(scratch, taps.fractions, start, count, job.out);
                mixChroma(scratch, taps.fractions, start, count);
                convert(scratch.upperLeft, gains, taps.fractions, start, count, job.out);
            }
            start += count;
        }
        Kernels.bilinear(job, start, row.end());
    }

    private static void gatherRuns(int[] runs, int[] fractions, int start, int[] raw, int stride, Scratch scratch) {
        int[] upperLeft = scratch.upperLeft;
        int[] upperRight = scratch.upperRight;
        int[] lowerLeft = scratch.lowerLeft;
        int[] lowerRight = scratch.lowerRight;
        for (int run = 0; run < runs.length; run += 2) {
            int at = runs[run];
            int source = runs[run + 1];
            VectorShuffle<Integer> lanes = IntVector.fromArray(LANES, fractions, start + at)
                    .lanewise(LSHR, Taps.LANE_SHIFT)
                    .and(LANES.length() - 1)
                    .toShuffle();
            IntVector.fromArray(LANES, raw, source).rearrange(lanes).intoArray(upperLeft, at);
            IntVector.fromArray(LANES, raw, source + 1).rearrange(lanes).intoArray(upperRight, at);
            IntVector.fromArray(LANES, raw, source + stride).rearrange(lanes).intoArray(lowerLeft, at);
            IntVector.fromArray(LANES, raw, source + stride + 1)
                    .rearrange(lanes)
                    .intoArray(lowerRight, at);
        }
    }

    private static void gatherEach(int[] corners, int start, int count, int[] raw, int stride, Scratch scratch) {
        int[] upperLeft = scratch.upperLeft;
        int[] upperRight = scratch.upperRight;
        int[] lowerLeft = scratch.lowerLeft;
        int[] lowerRight = scratch.lowerRight;
        for (int i = 0; i < count; i++) {
            int corner = corners[start + i];
            upperLeft[i] = raw[corner];
            upperRight[i] = raw[corner + 1];
            lowerLeft[i] = raw[corner + stride];
            lowerRight[i] = raw[corner + stride + 1];
        }
    }

    private static void mixRgb(Scratch scratch, int[] fractions, int start, int count, int[] out) {
        for (int i = 0; i < count; i += LANES.length()) {
            IntVector fraction = IntVector.fromArray(LANES, fractions, start + i);
            IntVector across = fraction.and(Taps.ACROSS);
            IntVector down = fraction.lanewise(ASHR, Taps.DOWN_SHIFT);
            IntVector upperLeft = IntVector.fromArray(LANES, scratch.upperLeft, i);
            IntVector upperRight = IntVector.fromArray(LANES, scratch.upperRight, i);
            IntVector lowerLeft = IntVector.fromArray(LANES, scratch.lowerLeft, i);
            IntVector lowerRight = IntVector.fromArray(LANES, scratch.lowerRight, i);

            IntVector mask = IntVector.broadcast(LANES, PAIR);
            IntVector half = IntVector.broadcast(LANES, HALVES);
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

            redBlue.or(green).and(fraction.lanewise(ASHR, 31).lanewise(XOR, -1)).intoArray(out, start + i);
        }
    }

    /** Leaves the luma in the picture. */
    private static void mixLuma(Scratch scratch, int[] fractions, int start, int count, int[] out) {
        for (int i = 0; i < count; i += LANES.length()) {
            IntVector fraction = IntVector.fromArray(LANES, fractions, start + i);
            IntVector odd = fraction.lanewise(LSHL, 31 - Taps.ODD_BIT).lanewise(ASHR, 31);
            IntVector level = IntVector.broadcast(LANES, 255);
            IntVector half = IntVector.broadcast(LANES, HALVES);
            IntVector upper = IntVector.fromArray(LANES, scratch.upperLeft, i);
            IntVector lower = IntVector.fromArray(LANES, scratch.lowerLeft, i);
            IntVector from = upper.lanewise(LSHR, 16).and(level).or(lower.and(0xFF0000));
            upper = IntVector.fromArray(LANES, scratch.upperRight, i)
                    .sub(upper)
                    .and(odd)
                    .add(upper);
            lower = IntVector.fromArray(LANES, scratch.lowerRight, i)
                    .sub(lower)
                    .and(odd)
                    .add(lower);
            IntVector to = upper.and(level).or(lower.and(level).lanewise(LSHL, 16));
            IntVector both = to.sub(from)
                    .mul(fraction.and(Taps.ACROSS))
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(from);
            upper = both.and(level);
            lower = both.lanewise(LSHR, 16).and(level);
            lower.sub(upper)
                    .mul(fraction.lanewise(ASHR, Taps.DOWN_SHIFT))
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(level)
                    .intoArray(out, start + i);
        }
    }

    /** Leaves U and V in place of the upper left taps. */
    private static void mixChroma(Scratch scratch, int[] fractions, int start, int count) {
        for (int i = 0; i < count; i += LANES.length()) {
            IntVector fraction = IntVector.fromArray(LANES, fractions, start + i);
            IntVector odd = fraction.lanewise(LSHL, 31 - Taps.ODD_BIT).lanewise(ASHR, 31);
            IntVector way = odd.sub(fraction.and(Taps.ACROSS).lanewise(XOR, odd))
                    .add(Taps.ONE)
                    .lanewise(ASHR, 1);
            IntVector mask = IntVector.broadcast(LANES, PAIR);
            IntVector half = IntVector.broadcast(LANES, HALVES);
            IntVector upper = IntVector.fromArray(LANES, scratch.upperLeft, i)
                    .lanewise(LSHR, 8)
                    .and(mask);
            IntVector lower = IntVector.fromArray(LANES, scratch.lowerLeft, i)
                    .lanewise(LSHR, 8)
                    .and(mask);
            IntVector upperNext = IntVector.fromArray(LANES, scratch.upperRight, i)
                    .lanewise(LSHR, 8)
                    .and(mask);
            IntVector lowerNext = IntVector.fromArray(LANES, scratch.lowerRight, i)
                    .lanewise(LSHR, 8)
                    .and(mask);
            upper = upperNext
                    .sub(upper)
                    .mul(way)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask);
            lower = lowerNext
                    .sub(lower)
                    .mul(way)
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(lower)
                    .and(mask);
            lower.sub(upper)
                    .mul(fraction.lanewise(ASHR, Taps.DOWN_SHIFT))
                    .add(half)
                    .lanewise(LSHR, 8)
                    .add(upper)
                    .and(mask)
                    .intoArray(scratch.upperLeft, i);
        }
    }

    private static void convert(int[] chroma, Yuyv.Gains gains, int[] fractions, int start, int count, int[] out) {
        int lift = (1 << (Yuyv.SHIFT - 1)) - gains.black() * gains.luma();
        for (int i = 0; i < count; i += LANES.length()) {
            IntVector colour = IntVector.fromArray(LANES, chroma, i);
            IntVector black = IntVector.zero(LANES);
            IntVector white = IntVector.broadcast(LANES, 255);
            IntVector u = colour.and(white).sub(128);
            IntVector v = colour.lanewise(LSHR, 16).sub(128);
            IntVector grey =
                    IntVector.fromArray(LANES, out, start + i).mul(gains.luma()).add(lift);
            IntVector red = grey.add(v.mul(gains.redV()));
            IntVector green = grey.sub(u.mul(gains.greenU())).sub(v.mul(gains.greenV()));
            IntVector blue = grey.add(u.mul(gains.blueU()));
            red = red.lanewise(ASHR, Yuyv.SHIFT).min(white).max(black);
            green = green.lanewise(ASHR, Yuyv.SHIFT).min(white).max(black);
            blue = blue.lanewise(ASHR, Yuyv.SHIFT).min(white).max(black);
            red.lanewise(LSHL, 16)
                    .or(green.lanewise(LSHL, 8))
                    .or(blue)
                    .and(IntVector.fromArray(LANES, fractions, start + i)
                            .lanewise(ASHR, 31)
                            .lanewise(XOR, -1))
                    .intoArray(out, start + i);
        }
    }
}
