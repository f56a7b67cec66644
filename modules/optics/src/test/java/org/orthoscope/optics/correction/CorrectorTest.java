package org.orthoscope.optics.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Examples;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

class CorrectorTest {
    private static final Calibration BARREL = Examples.of(Examples.barrel());
    private static final Picture NOISE = Examples.noise(Examples.SIZE);

    @Test
    void vectorKernelAndThreadsGiveTheScalarPixels() {
        assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
        Assumptions.assumeTrue(
                Corrector.hasVectorKernel(), "This processor's vectors are too short for the vector kernel");
        var random = new Random(5);
        try (Corrector threaded = Corrector.fastest(3)) {
            for (int trial = 0; trial < 40; trial++) {
                var size = new FrameSize(1 + random.nextInt(300), 1 + random.nextInt(150));
                var middle = new CorrectedPoint(random.nextGaussian() * 30, random.nextGaussian() * 30);
                LookupTable table =
                        LookupTable.of(BARREL, new Framing(size, middle, Math.exp(random.nextDouble(-2.5, 2))));
                var raw = new Picture(
                        Examples.SIZE, random.ints(Examples.SIZE.pixelCount()).toArray());
                Picture reused = Examples.noise(size);

                threaded.correct(table, raw, reused);

                assertThat(reused.pixels()).isEqualTo(table.correct(raw).pixels());
            }
        }
    }

    @Test
    void staysWithinTwoGreyLevelsOfDoublePrecisionOnNoise() {
        Framing framing = Framing.filling(BARREL, new FrameSize(400, 300));
        int[] pixels = LookupTable.of(BARREL, framing).correct(NOISE).pixels();
        double worst = 0;
        for (int i = 0; i < pixels.length; i++) {
            RawPoint raw = BARREL.lens().distort(framing.at(i % 400, i / 400));
            if (BARREL.field().depthOf(raw) > 0.5) {
                for (int shift = 0; shift < 24; shift += 8) {
                    worst = Math.max(worst, Math.abs((pixels[i] >> shift & 255) - exact(raw, shift)));
                }
            }
        }
        assertThat(worst).isBetween(0.4, 2.0);
    }

    @Test
    void nearestTakesTheClosestRawPixel() {
        Framing framing = Framing.filling(BARREL, new FrameSize(50, 40));
        Picture corrected = new Picture(framing.size());
        LookupTable.of(BARREL, framing).correct(NOISE, corrected, Interpolation.NEAREST);
        long right = IntStream.range(0, 2000)
                .filter(i -> {
                    RawPoint raw = BARREL.lens().distort(framing.at(i % 50, i / 50));
                    return corrected.pixels()[i]
                            == NOISE.pixels()[(int) (Math.round(raw.y()) * 160 + Math.round(raw.x()))];
                })
                .count();
        // The rest lie within the table's rounding of halfway between two pixels.
        assertThat(right).isGreaterThan(1980);
    }

    @Test
    void uncorrectedTableAtFullSizeCopiesTheFrame() {
        Framing same = Framing.uncorrected(Examples.SIZE, Examples.SIZE, false);
        var copy = new Picture(Examples.SIZE);
        try (Corrector corrector = Corrector.fastest(1)) {
            corrector.correct(LookupTable.uncorrected(Examples.SIZE, same), NOISE, copy);
        }
        assertThat(copy.pixels()).isEqualTo(NOISE.pixels());
    }

    @Test
    void wholeFramingKeepsTheRimAndFillingLeavesNothingBlack() {
        var size = new FrameSize(300, 100);
        Framing whole = Framing.whole(BARREL, size);
        assertThat(BARREL.field().outline().stream().map(BARREL.lens()::correct))
                .allMatch(edge -> Math.abs(whole.x(edge) - 149.5) < 150.01 && Math.abs(whole.y(edge) - 49.5) < 50.01);

        var white = new Picture(Examples.SIZE);
        Arrays.fill(white.pixels(), 0xFFFFFF);
        assertThat(LookupTable.of(BARREL, whole).correct(white).pixels()).contains(0);
        assertThat(LookupTable.of(BARREL, Framing.filling(BARREL, size))
                        .correct(white)
                        .pixels())
                .containsOnly(0xFFFFFF);
    }

    @Test
    void refusesAFrameOfAnotherSize() {
        assertThatThrownBy(() -> LookupTable.of(BARREL).correct(new Picture(new FrameSize(120, 160))))
                .hasMessageContaining("120x160");
    }

    private static double exact(RawPoint raw, int shift) {
        int left = Math.min(158, (int) raw.x());
        int top = Math.min(118, (int) raw.y());
        double sum = 0;
        for (int y = top; y <= top + 1; y++) {
            for (int x = left; x <= left + 1; x++) {
                sum += (1 - Math.abs(raw.x() - x))
                        * (1 - Math.abs(raw.y() - y))
                        * (NOISE.pixels()[y * 160 + x] >> shift & 255);
            }
        }
        return sum;
    }
}
