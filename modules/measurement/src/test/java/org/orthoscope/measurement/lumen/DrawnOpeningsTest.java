package org.orthoscope.measurement.lumen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orthoscope.measurement.lumen.Rims.doubt;
import static org.orthoscope.measurement.lumen.Rims.sure;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;

/** Pictures drawn from formulas, each with one difficulty. */
class DrawnOpeningsTest {
    private static final RawPoint MIDDLE = Bench.SIZE.centre();
    private static final RawPoint LEFT = MIDDLE.plus(-90, 10);
    private static final RawPoint RIGHT = MIDDLE.plus(90, -20);

    /** It knows no field stop. */
    private static final Calibration IMPORTED = new Calibration(
            Bench.SIZE,
            Bench.EXACT.lens(),
            Region.of(Bench.SIZE),
            Region.of(Bench.SIZE),
            Bench.EXACT.focalLengthPx(),
            Verdict.WARN,
            List.of(),
            Optional.empty());

    @Test
    void followsAnUnevenlyLitRimWithinAPixelAndIgnoresAHighlight() {
        assertCircle(
                lumen(point -> point.distanceTo(LEFT.plus(20, 0)) < 6
                        ? 255
                        : opening(point, LEFT, 70, 1) * (0.5 + point.y() / 600)),
                LEFT,
                70);
    }

    @Test
    void aDarkBorderIsNotTakenForTheLumen() {
        assertCircle(
                lumen(point -> opening(point, LEFT, 50, 1) * (1 - Math.pow(point.distanceTo(MIDDLE) / 240, 4))),
                LEFT,
                50);
    }

    @Test
    void aClickFindsARimWhoseInsideIsTheBrighter() {
        RimFinder finder = finder(point -> 230 - opening(point, LEFT, 70, 1), Bench.EXACT);

        assertCircle(finder.through(LEFT.plus(0, 73)), LEFT, 70);
        assertThat(finder.lumen(Progress.NONE)).isInstanceOf(Finding.Unsure.class);
    }

    @Test
    void aCreaseThatRunsOutOfARimIsNoPartOfIt() {
        RawPoint pit = LEFT.plus(-92, 0);
        RimFinder finder = finder(
                point -> point.distanceTo(pit) < 7
                                || (Math.abs(point.y() - pit.y()) < 1.5 && point.x() > pit.x() && point.x() < LEFT.x())
                        ? 10
                        : 100 + opening(point, LEFT, 70, 1) / 2,
                Bench.EXACT);

        assertThat(finder.rims(Progress.NONE).get(0).outline().points())
                .allSatisfy(point -> assertThat(point.distanceTo(LEFT)).isCloseTo(70, within(3.0)));
    }

    @Test
    void aDarkRingBehindARimDoesNotDrawTheOutlineOffIt() {
        RawPoint ringsMiddle = MIDDLE.plus(38, 0);
        Finding finding = lumen(point -> point.distanceTo(MIDDLE) < 120
                ? 95 - 55 * Math.exp(-Math.pow((point.distanceTo(ringsMiddle) - 148) / 2, 2))
                : 130);

        // The ring is up to 10 pixels inside. Where it meets the rim, the two blur into one edge.
        assertThat(sure(finding).points())
                .allSatisfy(point -> assertThat(point.distanceTo(MIDDLE)).isCloseTo(120, within(4.0)));
    }

    @Test
    void aBlurredRimIsLessCertain() {
        double sharp = sure(lumen(point -> opening(point, LEFT, 70, 1))).sigmaPx();
        double blurred = sure(lumen(point -> opening(point, LEFT, 70, 14))).sigmaPx();

        assertThat(sharp).isLessThan(1);
        assertThat(blurred).isGreaterThan(2);
    }

    @Test
    void twoOpeningsGetAQuestion() {
        RimFinder carina =
                finder(point -> Math.min(opening(point, LEFT, 60, 2), opening(point, RIGHT, 50, 2)), Bench.EXACT);

        assertThat(doubt(carina.lumen(Progress.NONE))).isEqualTo(Doubt.SEVERAL_OPENINGS);
        assertCircle(carina.around(RIGHT.plus(15, 5), Progress.NONE), RIGHT, 50);
    }

    @Test
    void soDoesASharpOpeningBesideOneThatOnlyFades() {
        Finding finding = lumen(point -> Math.min(opening(point, LEFT, 60, 2), opening(point, RIGHT, 55, 70)));

        assertThat(doubt(finding)).isEqualTo(Doubt.SEVERAL_OPENINGS);
    }

    @Test
    void namesWhatItSeesWhereThereIsNoRim() {
        assertThat(doubt(lumen(point -> 190))).isEqualTo(Doubt.WALL);
        assertThat(doubt(lumen(point -> 255))).isEqualTo(Doubt.WALL);
        assertThat(doubt(lumen(point -> 220 - point.distanceTo(MIDDLE) / 2))).isEqualTo(Doubt.WALL);
        assertThat(doubt(lumen(point -> 0))).isEqualTo(Doubt.DARK);
        assertThat(doubt(lumen(point -> 8 + 0.9 * point.distanceTo(MIDDLE)))).isEqualTo(Doubt.FAINT);
    }

    @Test
    void aPinholeNeedsAClick() {
        RimFinder finder = finder(point -> opening(point, LEFT, 11, 1), Bench.EXACT);

        assertThat(doubt(finder.lumen(Progress.NONE))).isEqualTo(Doubt.SMALL);
        assertCircle(finder.around(LEFT, Progress.NONE), LEFT, 11);
    }

    @Test
    void aClickOutsideThePictureFindsNothing() {
        RimFinder finder = finder(point -> opening(point, LEFT, 70, 1), Bench.EXACT);

        assertThat(doubt(finder.through(new RawPoint(3, -900)))).isEqualTo(Doubt.NO_RIM_THERE);
        assertThat(doubt(finder.around(new RawPoint(3, -900), Progress.NONE))).isEqualTo(Doubt.NO_RIM_THERE);
    }

    @Test
    void anOpeningThatRunsIntoTheSurroundIsCutOffEvenIfTheCalibrationKnowsNoStop() {
        RawPoint middle = MIDDLE.plus(190, 0);
        for (Calibration calibration : List.of(Bench.EXACT, IMPORTED)) {
            RimFinder finder = finder(point -> opening(point, middle, 70, 1), calibration);

            assertThat(doubt(finder.lumen(Progress.NONE))).isEqualTo(Doubt.CUT_OFF);
            assertThat(doubt(finder.through(middle.plus(-70, 0)))).isEqualTo(Doubt.CUT_OFF);
        }
    }

    @Test
    void theBlackSurroundIsNeverALumenOrARim() {
        RimFinder wall = finder(point -> 190, IMPORTED);

        assertThat(doubt(wall.lumen(Progress.NONE))).isEqualTo(Doubt.WALL);
        assertThat(wall.around(new RawPoint(20, 20), Progress.NONE).proposal()).isEmpty();
        assertThat(wall.through(MIDDLE.plus(166, 166)).proposal()).isEmpty();
        assertCircle(finder(point -> opening(point, LEFT, 70, 1), IMPORTED).lumen(Progress.NONE), LEFT, 70);
    }

    private static void assertCircle(Finding finding, RawPoint middle, double radiusPx) {
        Mark outline = sure(finding);
        assertThat(outline.points())
                .allSatisfy(point -> assertThat(point.distanceTo(middle)).isCloseTo(radiusPx, within(1.0)));
    }

    private static Finding lumen(ToDoubleFunction<RawPoint> brightness) {
        return finder(brightness, Bench.EXACT).lumen(Progress.NONE);
    }

    private static double opening(RawPoint point, RawPoint middle, double radiusPx, double rimPx) {
        return 40 + 150 * Math.max(0, Math.min(1, (point.distanceTo(middle) - radiusPx) / rimPx + 0.5));
    }

    private static RimFinder finder(ToDoubleFunction<RawPoint> brightness, Calibration calibration) {
        var noise = new Random(1);
        var picture = new Picture(Bench.SIZE);
        for (int y = 0; y < Bench.SIZE.height(); y++) {
            for (int x = 0; x < Bench.SIZE.width(); x++) {
                var point = new RawPoint(x, y);
                double light = point.distanceTo(MIDDLE) < 235 ? brightness.applyAsDouble(point) : 0;
                int red = (int) Math.max(0, Math.min(255, light + 4 * noise.nextGaussian()));
                picture.pixels()[y * Bench.SIZE.width() + x] = red << 16 | red / 2 * 0x101;
            }
        }
        return new RimFinder(picture, calibration);
    }
}
