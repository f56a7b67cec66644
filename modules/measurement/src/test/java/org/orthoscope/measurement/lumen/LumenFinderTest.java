package org.orthoscope.measurement.lumen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

class LumenFinderTest {
    private static final RawPoint MIDDLE = Bench.SIZE.centre();
    private static final RawPoint LEFT = MIDDLE.plus(-90, 10);
    private static final RawPoint RIGHT = MIDDLE.plus(90, -20);

    @Test
    void followsAnUnevenlyLitRimWithinAPixelAndIgnoresAHighlight() throws UnusableInput {
        Mark lumen = finder(point -> point.distanceTo(LEFT.plus(20, 0)) < 6
                        ? 255
                        : opening(point, LEFT, 70, 1) * (0.5 + point.y() / 600))
                .find();

        assertThat(lumen.points())
                .allSatisfy(point -> assertThat(point.distanceTo(LEFT)).isCloseTo(70, within(1.0)));
    }

    @Test
    void aDarkBorderIsNotTakenForTheLumen() throws UnusableInput {
        Mark lumen = finder(point -> opening(point, LEFT, 50, 1) * (1 - Math.pow(point.distanceTo(MIDDLE) / 240, 4)))
                .find();

        assertThat(lumen.points())
                .allSatisfy(point -> assertThat(point.distanceTo(LEFT)).isCloseTo(50, within(1.0)));
    }

    @Test
    void aBlurredRimIsLessCertain() throws UnusableInput {
        double sharp = finder(point -> opening(point, LEFT, 70, 1)).find().sigmaPx();
        double blurred = finder(point -> opening(point, LEFT, 70, 30)).find().sigmaPx();

        assertThat(sharp).isLessThan(1);
        assertThat(blurred).isGreaterThan(2);
    }

    @Test
    void twoOpeningsNeedAClick() throws UnusableInput {
        LumenFinder carina = finder(point -> Math.min(opening(point, LEFT, 60, 2), opening(point, RIGHT, 50, 2)));

        assertThatThrownBy(carina::find).hasMessageContaining("More than one");
        assertThat(carina.find(RIGHT.plus(15, 5)).points())
                .allSatisfy(point -> assertThat(point.distanceTo(RIGHT)).isCloseTo(50, within(1.0)));
    }

    @Test
    void findsNothingOnAWallInTheDarkOrDownATubeThatOnlyFades() {
        assertNoLumen(point -> 190);
        assertNoLumen(point -> 0);
        assertNoLumen(point -> 255);
        assertNoLumen(point -> 220 - point.distanceTo(MIDDLE) / 2);
        assertNoLumen(point -> 8 + 0.9 * point.distanceTo(MIDDLE));
    }

    @Test
    void aClickOutsideThePictureFindsNothing() {
        assertThatThrownBy(() -> finder(point -> opening(point, LEFT, 70, 1)).find(new RawPoint(3, -900)))
                .hasMessageContaining("No lumen");
    }

    @Test
    void aLumenThatRunsIntoTheFieldStopIsNotMeasured() throws UnusableInput {
        Mark lumen = finder(point -> opening(point, MIDDLE.plus(170, 0), 70, 1)).find();

        Results results = Results.of(Study.of(Bench.section(1, lumen, Bench.distance(10))), Bench.EXACT);

        assertThat(results.readings()).isEmpty();
        assertThat(results.notes().get(0).text()).contains("cut off");
    }

    private static void assertNoLumen(ToDoubleFunction<RawPoint> brightness) {
        assertThatThrownBy(finder(brightness)::find).hasMessageContaining("No lumen");
    }

    private static double opening(RawPoint point, RawPoint middle, double radiusPx, double rimPx) {
        return 40 + 150 * Math.max(0, Math.min(1, (point.distanceTo(middle) - radiusPx) / rimPx + 0.5));
    }

    private static LumenFinder finder(ToDoubleFunction<RawPoint> brightness) {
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
        return new LumenFinder(picture, Bench.EXACT.field());
    }
}
