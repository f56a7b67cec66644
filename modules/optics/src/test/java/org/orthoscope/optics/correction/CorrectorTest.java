package org.orthoscope.optics.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Examples;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.Yuyv;

class CorrectorTest {
    private static final Calibration BARREL = Examples.of(Examples.barrel());
    private static final Picture NOISE = Examples.noise(Examples.SIZE);

    @Test
    void vectorKernelAndThreadsGiveTheScalarPixels() {
        var random = new Random(5);
        try (Corrector threaded = new Corrector(3, () -> Kernels.VECTOR.orElseThrow())) {
            for (int trial = 0; trial < 40; trial++) {
                var size = new FrameSize(1 + random.nextInt(700), 1 + random.nextInt(70));
                var middle = new CorrectedPoint(random.nextGaussian() * 30, random.nextGaussian() * 30);
                LookupTable table =
                        LookupTable.of(BARREL, new Framing(size, middle, Math.exp(random.nextDouble(-2.5, 2))));
                int pixels = Examples.SIZE.pixelCount();
                Picture raw = trial % 2 == 0
                        ? new Picture(Examples.SIZE, random.ints(pixels).toArray())
                        : Picture.of(new Yuyv(
                                Examples.SIZE, random.ints(pixels / 2).toArray(), Yuyv.Matrix.BT709, trial % 4 == 1));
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
    void correctingYuvGivesThePictureThatConvertingFirstDoes() {
        var random = new Random(3);
        int[] pairs = new int[Examples.SIZE.pixelCount() / 2];
        // Noisy luma under colours that drift, and none so strong that it is clipped.
        Arrays.setAll(
                pairs,
                i -> random.nextInt(90, 170)
                        | (110 + i % 80 / 2) << 8
                        | random.nextInt(90, 170) << 16
                        | (110 + i / 240) << 24);
        Picture yuv = Picture.of(new Yuyv(Examples.SIZE, pairs, Yuyv.Matrix.BT601, false));
        LookupTable table = LookupTable.of(BARREL, new Framing(new FrameSize(300, 200), new CorrectedPoint(0, 0), 2.3));

        int[] direct = table.correct(yuv).pixels();
        int[] converted =
                table.correct(new Picture(Examples.SIZE, yuv.pixels())).pixels();

        assertThat(IntStream.range(0, 3 * direct.length)
                        .map(i -> Math.abs(
                                (direct[i / 3] >> 8 * (i % 3) & 255) - (converted[i / 3] >> 8 * (i % 3) & 255)))
                        .max()
                        .orElseThrow())
                .isBetween(1, 4);
        assertThat(yuv.pixel(333)).isEqualTo(yuv.pixels()[333]);
    }

    @Test
    void aPortholeIsFullToItsEdgeAndItsMiddleNoSmallerThanInTheRawFrame() {
        var white = new Picture(Examples.SIZE);
        Arrays.fill(white.pixels(), 0xFFFFFF);
        for (FrameSize size : new FrameSize[] {Examples.SIZE, new FrameSize(600, 200), new FrameSize(200, 500)}) {
            Porthole view = Porthole.of(BARREL, size);
            Region opening = view.opening();
            int[] pixels = LookupTable.of(BARREL, view).correct(white).pixels();

            assertThat(view.framing().zoom())
                    .isGreaterThanOrEqualTo(
                            Framing.uncorrected(Examples.SIZE, size, false).zoom())
                    .isGreaterThan(Framing.whole(BARREL, size).zoom());
            assertThat(IntStream.range(0, pixels.length).filter(i -> {
                        double depth = opening.depthOf(new RawPoint(i % size.width(), Math.floorDiv(i, size.width())));
                        return Math.abs(depth) > 1 && pixels[i] != (depth > 0 ? 0xFFFFFF : 0);
                    }))
                    .isEmpty();
        }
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
