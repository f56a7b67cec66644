package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orthoscope.calibration.Bench.BY_HAND;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.calibration.fit.Chord;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Jacobian;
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

/** Pictures that are not independent views of a flat card through a smooth lens. */
class BrokenAssumptionsTest {
    @Test
    void theSamePictureCountsOnce() {
        View view = View.of("a.png", Bench.photograph(WIDE, FINE, Flaws.USUAL, BY_HAND));

        Calibration many = calibrate(Collections.nCopies(20, view));

        assertThat(many.evidence().orElseThrow().quality())
                .isEqualTo(calibrate(List.of(view)).evidence().orElseThrow().quality());
        assertThat(many.reasons()).singleElement().asString().contains("count once", "18 more");
    }

    @Test
    void aBoardThatNeverMovedBeforeAPinholeGivesNoWildFocalLength() {
        SimulatedLens pinhole = SimulatedLens.of(VGA, 50, 1);
        Hold hold = Hold.tilted(40, 12, 30, 10);

        Outcome outcome = Bench.calibrate(
                pinhole, Card.of(new Target(Target.Pattern.CHESSBOARD, 2), 15, 11), Flaws.USUAL, hold, hold, hold);

        assertThat(outcome.verdict()).isNotEqualTo(Verdict.PASS);
        assertThat(outcome.reasons().get(0)).contains("tilted different ways");
        assertThat(outcome.usable().flatMap(Calibration::focalLengthPx).stream())
                .allSatisfy(focal -> assertThat(focal.value()).isCloseTo(pinhole.focalPx(), within(focal.margin())));
    }

    @Test
    void modelsAHandThatMovesUnderARollingShutter() {
        List<View> views = Bench.threeWays(WIDE, FINE);
        Calibration calibration = calibrate(IntStream.range(0, 3)
                .mapToObj(i -> resampled(views.get(i), raw -> {
                    CorrectedPoint at = WIDE.truth(raw);
                    double turn = (i - 0.7) * 1e-5 * (raw.y() - VGA.centre().y());
                    double depth = 1 - turn * at.x() / WIDE.focalPx();
                    return seenAt(new CorrectedPoint((at.x() + turn * WIDE.focalPx()) / depth, at.y() / depth), raw);
                }))
                .toList());

        assertThat(calibration.evidence().orElseThrow().quality().rmsPx()).isGreaterThan(0.1);
        assertThat(Bench.errorPx(calibration, WIDE))
                .isLessThan(Math.min(
                        0.3, calibration.evidence().orElseThrow().quality().boundPx()));
    }

    @Test
    void followsTheWavesOfAnAsphere() {
        UnaryOperator<RawPoint> waves = raw -> {
            double radius = raw.distanceTo(WIDE.centre());
            double share = 1.5 * Math.sin(radius / 25) / (radius + 1e-9);
            return raw.plus(
                    share * (raw.x() - WIDE.centre().x()),
                    share * (raw.y() - WIDE.centre().y()));
        };
        Calibration calibration = calibrate(Bench.threeWays(WIDE, FINE).stream()
                .map(view -> resampled(view, waves))
                .toList());
        Region inside = Chord.workingArea(calibration.field());

        assertThat(Discrepancy.largestPx(calibration.lens(), raw -> WIDE.truth(waves.apply(raw)), inside))
                .isLessThan(0.1);
        assertThat(Discrepancy.largestPx(calibration.lens(), WIDE::truth, inside))
                .isGreaterThan(1);
    }

    @Test
    void keepsTheRimOfADentedDomeAndClaimsNoFocalLengthFromViewsThatFaceIt() {
        UnaryOperator<RawPoint> dent =
                raw -> raw.plus(5 * Math.exp(-Math.pow(raw.distanceTo(new RawPoint(110, 240)) / 70, 2)), 0);
        Card card = Card.of(new Target(Target.Pattern.CHESSBOARD, 2), 9, 8);
        List<View> views = IntStream.range(0, 7)
                .mapToObj(i -> new Hold(16 + i, 1, 50 * i, 9 * i, 9 * Math.cos(0.9 * i), 5 * Math.sin(0.9 * i)))
                .map(hold -> resampled(View.of("a", Bench.photograph(WIDE, card, Flaws.USUAL, hold)), dent))
                .toList();

        Calibration calibration = calibrate(views);

        assertThat(calibration.reasons()).noneMatch(reason -> reason.contains("left out"));
        assertThat(calibration.focalLengthPx()).isEmpty();
        assertThat(Discrepancy.largestPx(calibration.lens(), raw -> WIDE.truth(dent.apply(raw)), calibration.trusted()))
                .isLessThan(5);
    }

    @Test
    void placesACardAtTheRimOfAFisheye() {
        SimulatedLens fisheye =
                SimulatedLens.of(new FrameSize(640, 640), 170, 0).withStop(SimulatedLens.Stop.ROUND);
        Card card = Card.of(Target.dots(2), 9, 7);
        Calibration calibration = Bench.usable(Bench.calibrate(
                fisheye,
                card,
                Flaws.USUAL,
                Hold.tilted(9, 25, 0, 5),
                Hold.tilted(10, 30, 100, 40),
                new Hold(60, 80, 90, 0, 58, 0),
                new Hold(60, 80, 90, 0, -58, 0)));

        assertThat(calibration.evidence().orElseThrow().observations().stream()
                        .map(Observation::view)
                        .distinct())
                .hasSize(3);
        assertThat(calibration.focalLengthPx().orElseThrow().value())
                .isCloseTo(fisheye.focalPx(), withinPercentage(0.5));
    }

    private static RawPoint seenAt(CorrectedPoint wanted, RawPoint near) {
        CorrectedPoint here = WIDE.truth(near);
        CorrectedPoint right = WIDE.truth(near.plus(1, 0));
        CorrectedPoint below = WIDE.truth(near.plus(0, 1));
        Jacobian toRaw = new Jacobian(
                        right.x() - here.x(), below.x() - here.x(), right.y() - here.y(), below.y() - here.y())
                .inverse();
        return near.plus(
                toRaw.x(wanted.x() - here.x(), wanted.y() - here.y()),
                toRaw.y(wanted.x() - here.x(), wanted.y() - here.y()));
    }

    private static View resampled(View view, UnaryOperator<RawPoint> source) {
        Grey grey = Grey.of(view.picture());
        Picture picture = new Picture(VGA);
        Arrays.setAll(picture.pixels(), i -> {
            RawPoint from = source.apply(new RawPoint(i % VGA.width(), Math.floorDiv(i, VGA.width())));
            boolean inside =
                    from.x() >= 0 && from.y() >= 0 && from.x() < VGA.width() - 1 && from.y() < VGA.height() - 1;
            return 0x010101 * (int) Math.round(inside ? grey.between(from.x(), from.y()) : 160);
        });
        return View.of(view.name(), picture);
    }

    private static Calibration calibrate(List<View> views) {
        return Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, views));
    }
}
