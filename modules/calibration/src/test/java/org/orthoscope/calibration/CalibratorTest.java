package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orthoscope.calibration.Bench.BY_HAND;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

class CalibratorTest {
    @ParameterizedTest(name = "{0} degrees, projection {1}")
    @CsvSource({"60, 1.3", "70, 1", "100, 0.5", "130, 0", "160, 0", "160, -0.5"})
    void recoversLensesFromPincushionToFisheye(double angleDeg, double projection) {
        SimulatedLens lens =
                SimulatedLens.of(new FrameSize(480, 480), angleDeg, projection).withStop(SimulatedLens.Stop.ROUND);
        double distanceMm = lens.focalPx() / 14;
        Calibration calibration = Bench.usable(Bench.calibrate(
                lens,
                FINE,
                Flaws.USUAL,
                Hold.tilted(distanceMm, 20, 0, 5),
                Hold.tilted(distanceMm, 25, 120, 50),
                Hold.tilted(distanceMm, 20, 240, 200)));

        assertThat(Bench.errorPx(calibration, lens)).isLessThan(0.1);
        assertThat(calibration.focalLengthPx().orElseThrow().value()).isCloseTo(lens.focalPx(), withinPercentage(0.3));
    }

    static Stream<Flaws> flaws() {
        Flaws usual = Flaws.USUAL;
        return Stream.of(
                usual.withDirt(0.08, 5),
                usual.withFibres(4),
                usual.withFibres(7),
                usual.withNoise(12, 3).withFalloff(1));
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void seesThroughFlaws(Flaws flaws) {
        Calibration calibration = Bench.usable(Bench.calibrate(WIDE, FINE, flaws, Hold.tilted(14, 25, 40, 17)));

        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.25);
        assertThat(calibration.evidence().orElseThrow().quality().coverage()).isGreaterThan(0.6);
    }

    @ParameterizedTest(name = "turned by {0} degrees")
    @ValueSource(doubles = {0, 45, 133})
    void readsATargetTiltedByFortyFiveDegrees(double rollDeg) {
        Calibration calibration =
                Bench.usable(Bench.calibrate(WIDE, FINE, Flaws.USUAL, Hold.tilted(16, 45, 70, rollDeg)));

        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.1);
    }

    @Test
    void readsPartOfAChessboard() {
        Card board = Card.of(new Target(Target.Pattern.CHESSBOARD, 2), 30, 14);
        Calibration calibration = Bench.usable(Bench.calibrate(WIDE, board, Flaws.USUAL, BY_HAND));

        assertThat(calibration.evidence().orElseThrow().quality().rmsPx()).isLessThan(0.1);
        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.1);
    }

    @Test
    void readsThirtyDots() {
        Outcome outcome = Bench.calibrate(WIDE, Card.of(Target.dots(2), 6, 5), Flaws.USUAL, Hold.tilted(7, 15, 30, 5));

        assertThat(outcome.evidence().orElseThrow().observations()).hasSize(30);
        assertThat(Bench.errorPx(Bench.usable(outcome), WIDE)).isLessThan(0.3);
    }

    @Test
    void readsTenThousandDots() {
        SimulatedLens lens = SimulatedLens.of(new FrameSize(1400, 1400), 80, 0.3);
        Outcome outcome =
                Bench.calibrate(lens, Card.of(Target.dots(1), 100, 100), Flaws.USUAL, Hold.tilted(80, 10, 30, 3));

        assertThat(outcome.evidence().orElseThrow().observations()).hasSizeGreaterThan(9900);
        assertThat(Bench.errorPx(Bench.usable(outcome), lens)).isLessThan(0.05);
    }

    @Test
    void readsDotsOfMixedSizesWithSomeMissing() {
        Picture small = Bench.photograph(WIDE, FINE.withDotShare(0.25), Flaws.USUAL, BY_HAND);
        Picture large = Bench.photograph(WIDE, FINE.withDotShare(0.55), Flaws.USUAL, BY_HAND);
        Picture blank = Bench.photograph(WIDE, FINE.withDotShare(-1), Flaws.USUAL, BY_HAND);
        List<Observation> dots = Bench.of(WIDE).evidence().orElseThrow().observations();
        Random random = new Random(5);
        for (Observation dot : dots) {
            Picture from = random.nextInt(10) == 0 ? blank : random.nextInt(3) == 0 ? large : small;
            double reach = 0.5
                    * dots.stream()
                            .mapToDouble(other -> other.seen().distanceTo(dot.seen()))
                            .filter(px -> px > 0)
                            .min()
                            .orElseThrow();
            if (reach > 7) {
                copyDisc(from, small, dot.seen(), reach);
            }
        }
        Calibration calibration =
                Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, List.of(View.of("mixed", small))));

        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.1);
        assertThat(calibration.verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"640, 480, 1.067", "640, 240, 2", "320, 480, 0.5", "480, 480, 0.75"})
    void solvesThePixelAspect(int width, int height, double aspect) {
        SimulatedLens lens =
                SimulatedLens.of(new FrameSize(width, height), 110, 0).withPixelAspect(aspect);
        Calibration calibration = Bench.usable(Bench.calibrate(lens, FINE, Flaws.USUAL, Hold.tilted(14, 25, 40, 17)));

        assertThat(calibration.lens().pixelAspect()).isCloseTo(aspect, withinPercentage(0.05));
    }

    @Test
    void fitsDecentringOnlyWhereThereIsSome() {
        SimulatedLens decentred = WIDE.withDecentring(new Decentring(6e-6, -4e-6));

        assertThat(Bench.of(WIDE).lens().decentring()).isEqualTo(Decentring.NONE);
        assertThat(Bench.of(decentred).lens().decentring().x()).isCloseTo(6e-6, withinPercentage(10));
    }

    @Test
    void givesAFocalLengthForASquareOnViewOnlyWithItsDistance() {
        Picture picture = Bench.photograph(WIDE, FINE, Flaws.USUAL, Hold.squareOn(20));
        Calibration without = Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, List.of(View.of("a", picture))));
        Calibration with = Bench.usable(Bench.calibrate(
                FINE.target(), Method.BEST, List.of(new View("a", picture, Optional.of(new Distance(20, false))))));

        assertThat(without.focalLengthPx()).isEmpty();
        assertThat(without.evidence().orElseThrow().fieldOfViewDeg()).isEmpty();
        assertThat(with.focalLengthPx().orElseThrow().value()).isCloseTo(WIDE.focalPx(), withinPercentage(0.5));
        assertThat(with.evidence().orElseThrow().fieldOfViewDeg().orElseThrow().value())
                .isCloseTo(120, within(0.5));
    }

    @Test
    void solvesTheTipOffsetFromDistancesAndOtherwiseCarriesItAsUncertainty() {
        List<View> views = Stream.of(14.0, 24.0)
                .map(mm -> new View(
                        "a",
                        Bench.photograph(WIDE, FINE, Flaws.USUAL, Hold.tilted(mm, 25, 10 * mm, 8)),
                        Optional.of(new Distance(mm - 2, true))))
                .toList();
        Estimate solved = Bench.calibrate(FINE.target(), Method.BEST, views)
                .evidence()
                .orElseThrow()
                .tipOffsetMm();
        Estimate assumed = Bench.of(WIDE).evidence().orElseThrow().tipOffsetMm();

        assertThat(solved.value()).isCloseTo(2, within(0.1));
        assertThat(solved.margin()).isLessThan(0.5);
        assertThat(assumed).isEqualTo(new Estimate(1.5, 1.5));
    }

    @ParameterizedTest
    @EnumSource(
            value = SimulatedLens.Stop.class,
            names = {"ROUND", "OCTAGON"})
    void findsTheFieldStopBesideTheProcessorsText(SimulatedLens.Stop stop) {
        Picture picture = Bench.photograph(WIDE.withStop(stop), FINE, Flaws.USUAL, BY_HAND);
        Graphics2D g = picture.asImage().createGraphics();
        for (int line = 0; line < 8; line++) {
            for (int letter = 0; letter < 9; letter++) {
                g.drawOval(4 + 10 * letter, 60 + 18 * line, 8, 12);
            }
        }
        Region field = Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, List.of(View.of("a", picture))))
                .field();

        assertThat(field.middle().distanceTo(VGA.centre())).isLessThan(2);
        assertThat(field.width()).isCloseTo(stop == SimulatedLens.Stop.ROUND ? 470 : 461, within(5.0));
    }

    @Test
    void refusesViewsOfDifferentSizesByName() {
        List<View> views =
                List.of(View.of("one.png", new Picture(VGA)), View.of("two.png", new Picture(new FrameSize(480, 640))));

        assertThatThrownBy(() -> new Calibrator(FINE.target(), Method.BEST).calibrate(views, Progress.NONE))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("two.png is 480x640 pixels, but one.png is 640x480");
    }

    @Test
    void stopsWhenCancelled() {
        List<View> views = List.of(View.of("a", Bench.photograph(WIDE, FINE, Flaws.USUAL, BY_HAND)));
        Progress impatient = (activity, fraction) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> new Calibrator(FINE.target(), Method.BEST).calibrate(views, impatient))
                .isInstanceOf(CancellationException.class);
    }

    private static void copyDisc(Picture from, Picture to, RawPoint middle, double radius) {
        for (int y = (int) Math.max(0, middle.y() - radius); y < Math.min(VGA.height(), middle.y() + radius); y++) {
            for (int x = (int) Math.max(0, middle.x() - radius); x < Math.min(VGA.width(), middle.x() + radius); x++) {
                if (middle.distanceTo(new RawPoint(x, y)) < radius) {
                    to.pixels()[y * VGA.width() + x] = from.pixels()[y * VGA.width() + x];
                }
            }
        }
    }
}
