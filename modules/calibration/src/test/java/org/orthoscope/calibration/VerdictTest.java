package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthoscope.calibration.Bench.BY_HAND;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.calibration.print.Facts;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.UncertaintyMap;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.SimulatedScope;

class VerdictTest {
    @Test
    void passesAGoodViewAndMeasuresIt() {
        Calibration calibration = Bench.of(WIDE);
        Quality quality = calibration.evidence().orElseThrow().quality();

        assertThat(calibration.verdict()).isEqualTo(Verdict.PASS);
        assertThat(calibration.reasons()).isEmpty();
        assertThat(quality.straightnessBeforePx()).isGreaterThan(3);
        assertThat(quality.straightnessAfterPx()).isLessThan(quality.rmsPx());
        assertThat(quality.heldOutRmsPx()).isBetween(quality.rmsPx(), 1.2 * quality.rmsPx());
    }

    @Test
    void rejectsTargetThatCoversOnlyTheCentre() {
        Outcome outcome = Bench.calibrate(WIDE, Card.of(Target.dots(2), 7, 7), Flaws.USUAL, Hold.squareOn(30));

        assertFails(outcome, "the dots cover only 4% of the view");
    }

    @Test
    void trustsOnlyWhereThereWereDots() {
        Calibration calibration =
                Bench.usable(Bench.calibrate(WIDE, Card.of(Target.dots(2), 13, 11), Flaws.USUAL, BY_HAND));
        UncertaintyMap bounds = calibration.evidence().orElseThrow().uncertainty();
        RawPoint corner = new RawPoint(10, 10);

        assertThat(calibration.trusted().contains(VGA.centre())).isTrue();
        assertThat(calibration.trusted().contains(corner)).isFalse();
        assertThat(bounds.boundPxAt(corner)).isGreaterThan(10 * bounds.boundPxAt(VGA.centre()));
    }

    @ParameterizedTest(name = "radius {0} mm, tilt {1}")
    @CsvSource({"150, 0", "150, 25", "-250, 10", "400, 30"})
    void rejectsACurledCard(double radiusMm, double tiltDeg) {
        assertFails(
                Bench.calibrate(WIDE, Card.PAPER.curled(radiusMm), Flaws.USUAL, Hold.tilted(50, tiltDeg, 40, 17)),
                "flat");
    }

    @Test
    void aSlightlyCurledCardIsJudgedByWhatItDoesToASize() {
        Calibration calibration =
                Bench.usable(Bench.calibrate(WIDE, Card.PAPER.curled(3000), Flaws.USUAL, Hold.tilted(50, 20, 40, 17)));

        assertThat(Bench.sizeError(calibration, WIDE)).isBetween(0.001, Bench.statedSizeError(calibration));
        assertThat(Bench.errorPx(calibration, WIDE))
                .isLessThan(calibration.evidence().orElseThrow().quality().boundPx());
    }

    @Test
    void asksForTiltsOnlyWhereTheyAreMissing() {
        Outcome facing = Bench.calibrate(WIDE, FINE, Flaws.USUAL, Hold.tilted(14, 0, 0, 0), Hold.tilted(19, 0, 0, 30));

        assertThat(facing.verdict()).isEqualTo(Verdict.WARN);
        assertThat(facing.reasons()).singleElement().asString().contains("nearly faces the lens");
        assertThat(Facts.summary(Bench.usable(facing)))
                .hasValueSatisfying(summary -> assertThat(summary).contains("of a shape"));
        assertThat(Facts.summary(Bench.of(WIDE))).contains("Good to 0.1% of a size.");
    }

    @Test
    void leavesOutOneBentViewAndNamesIt() {
        List<View> views = new ArrayList<>(Bench.threeWays(WIDE, FINE));
        views.add(
                1,
                View.of(
                        "bent.png",
                        Bench.photograph(WIDE, FINE.curled(200), Flaws.USUAL, Hold.tilted(20, 10, 80, 70))));

        Calibration calibration = Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, views));

        assertThat(calibration.verdict()).isEqualTo(Verdict.PASS);
        assertThat(calibration.reasons()).singleElement().asString().contains("bent in bent.png", "left out");
        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 12, 25})
    void rejectsAFoldedCard(double foldDeg) {
        assertFails(Bench.calibrate(WIDE, Card.PAPER.folded(foldDeg), Flaws.USUAL, Hold.tilted(50, 10, 40, 5)), "flat");
    }

    @Test
    void rejectsABadlyBlurredPictureByName() {
        assertFails(
                Bench.calibrate(WIDE, FINE.withDotShare(0.5), Flaws.USUAL.withBlur(11), Hold.tilted(6, 15, 40, 17)),
                "px in view 0");
    }

    @ParameterizedTest
    @EnumSource(Target.Pattern.class)
    void rejectsTissueNoiseBlackAndABareHoneycomb(Target.Pattern pattern) {
        Picture noise = new Picture(VGA, new Random(1).ints(VGA.pixelCount()).toArray());
        Stream<Picture> honeycombs = Stream.of(4, 7, 11, 16)
                .map(px -> Bench.photograph(WIDE, FINE.withDotShare(-1), Flaws.USUAL.withFibres(px), BY_HAND));

        assertThat(Stream.concat(Stream.of(new SimulatedScope().airwayAt(1), noise, new Picture(VGA)), honeycombs))
                .allSatisfy(picture -> assertFails(
                        Bench.calibrate(new Target(pattern, 2), Method.BEST, List.of(View.of("a", picture))), ""));
    }

    @Test
    void leavesOutAViewWithNoTargetAndSaysSo() {
        List<View> views = List.of(
                View.of("dark.png", new Picture(VGA)),
                View.of("good.png", Bench.photograph(WIDE, FINE, Flaws.USUAL, BY_HAND)));
        Outcome outcome = Bench.calibrate(FINE.target(), Method.BEST, views);

        assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
        assertThat(outcome.reasons()).singleElement().asString().contains("dark.png", "left out");
        assertThat(outcome.evidence().orElseThrow().observations()).allMatch(observation -> observation.view() == 1);
    }

    @Test
    void rejectsViewsFromTwoDifferentScopes() {
        List<View> views = Stream.of(WIDE, SimulatedLens.of(VGA, 90, 0.5))
                .map(lens -> View.of("a", Bench.photograph(lens, FINE, Flaws.USUAL, BY_HAND)))
                .toList();

        assertFails(Bench.calibrate(FINE.target(), Method.BEST, views), "");
    }

    @Test
    void rejectsADistanceThatThePictureContradicts() {
        View view =
                new View("a", Bench.photograph(WIDE, FINE, Flaws.USUAL, BY_HAND), Optional.of(new Distance(30, false)));

        assertFails(Bench.calibrate(FINE.target(), Method.BEST, List.of(view)), "Check the distance");
    }

    private static void assertFails(Outcome outcome, String reason) {
        assertThat(outcome.verdict()).as("%s", outcome.reasons()).isEqualTo(Verdict.FAIL);
        assertThat(outcome.reasons()).anyMatch(each -> each.contains(reason));
    }
}
