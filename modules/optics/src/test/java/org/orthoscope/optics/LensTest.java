package org.orthoscope.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LensTest {
    @ParameterizedTest
    @EnumSource(RadialCurve.Form.class)
    void neverFoldsAndAlwaysReturnsWhateverItsCoefficients(RadialCurve.Form form) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            RadialCurve curve =
                    new RadialCurve(form, 400, random.doubles(4, -1.5, 1.5).toArray(), 500);
            Lens lens = new Lens(
                    new RawPoint(320, 240),
                    random.nextDouble(0.5, 2),
                    new Decentring(2e-5 * random.nextGaussian(), 2e-5 * random.nextGaussian()),
                    curve);
            for (int point = 0; point < 50; point++) {
                RawPoint raw = new RawPoint(random.nextDouble(-200, 840), random.nextDouble(-200, 680));
                assertThat(lens.distort(lens.correct(raw)).distanceTo(raw)).isLessThan(1e-4);
                assertThat(lens.stretchAt(raw).determinant()).isPositive();
            }
        }
    }

    @Test
    void followsItsFormulaWithSquarePixelsAboutTheCentre() {
        Lens lens = new Lens(
                new RawPoint(10, 20),
                2,
                Decentring.NONE,
                new RadialCurve(RadialCurve.Form.POLYNOMIAL, 100, new double[] {0, 0.4}, 100));
        CorrectedPoint corrected = lens.correct(new RawPoint(40, 40));

        assertThat(corrected.x()).isCloseTo(33, within(1e-9));
        assertThat(corrected.y()).isCloseTo(44, within(1e-9));
    }

    @Test
    void aScaleAndAShiftAreNoDiscrepancyButAStretchIs() {
        Lens lens = Examples.barrel();
        Region frame = Region.of(Examples.SIZE);

        assertThat(Discrepancy.largestPx(
                        lens,
                        raw -> new CorrectedPoint(
                                1.1 * lens.correct(raw).x() + 5,
                                1.1 * lens.correct(raw).y()),
                        frame))
                .isLessThan(1e-6);
        assertThat(Discrepancy.largestPx(Lens.NONE, raw -> new CorrectedPoint(1.01 * raw.x(), raw.y()), frame))
                .isBetween(0.4, 0.6);
    }

    @ParameterizedTest
    @CsvSource({"118.234, 0.41, 118.2 ± 0.5°", "118.234, 0.123, 118.23 ± 0.13°", "688.4, 8.2, 688 ± 9°"})
    void anEstimateIsRoundedToItsMarginAndTheMarginUpwards(double value, double margin, String text) {
        assertThat(new Estimate(value, margin).format("°")).isEqualTo(text);
    }
}
