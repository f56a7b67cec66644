package org.orthoscope.measurement.lumen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthoscope.measurement.lumen.Rims.dice;
import static org.orthoscope.measurement.lumen.Rims.doubt;
import static org.orthoscope.measurement.lumen.Rims.sure;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.simulator.FoldedAirway;
import org.orthoscope.simulator.FoldedAirway.Fold;
import org.orthoscope.simulator.FoldedAirway.View;

/** Rendered frames in which the inside of a rim is hardly darker, with highlights, vessels, spots and sharpening. */
class FoldedAirwayTest {
    private static final Fold NEAR = new Fold(12, 0.4, -0.3, 7.2, 6.3);
    private static final Fold FAR = new Fold(21, -0.5, 0.6, 3.9, 5.2);
    private static final FoldedAirway AIRWAY = new FoldedAirway(Bench.LENS, List.of(NEAR, FAR), 1);
    private static final View VIEW = new View(0.5, -0.4, 1, 4, 30, 0);
    private static final RimFinder FINDER = finder(VIEW);
    private static final List<RawPoint> NEAR_RIM = AIRWAY.rim(VIEW, NEAR);
    private static final List<RawPoint> FAR_RIM = AIRWAY.rim(VIEW, FAR);

    @Test
    void offersBothRimsAndAsksWhichIsMeant() {
        List<Rim> rims = FINDER.rims(Progress.NONE);

        assertThat(rims).anyMatch(rim -> dice(rim.outline(), NEAR_RIM) > 0.98);
        assertThat(rims).anyMatch(rim -> dice(rim.outline(), FAR_RIM) > 0.98);
        assertThat(doubt(FINDER.lumen(Progress.NONE))).isEqualTo(Doubt.SEVERAL_RIMS);
    }

    @Test
    void aClickAnywhereNearARimOutlinesThatRimWithinItsUncertainty() {
        var random = new Random(1);
        for (List<RawPoint> truth : List.of(NEAR_RIM, FAR_RIM)) {
            for (int i = 0; i < truth.size(); i += 15) {
                Mark outline =
                        sure(FINDER.through(truth.get(i).plus(random.nextDouble(-3, 3), random.nextDouble(-3, 3))));

                assertThat(dice(outline, truth)).isGreaterThan(0.98);
                assertThat(Math.abs(new Ring(outline.points()).radius() - new Ring(truth).radius()))
                        .isLessThan(2 * outline.sigmaPx());
            }
        }
    }

    @Test
    void findsTheSameRimAfterAPullBackWithARoll() {
        View close = new View(0, 0.3, 13, -3, -10, 0);
        Mark outline = Mark.byHand(Mark.Kind.OUTLINE, AIRWAY.rim(close, FAR), Bench.EXACT);

        assertThat(dice(sure(FINDER.sameAs(outline, finder(close), Progress.NONE)), FAR_RIM))
                .isGreaterThan(0.98);
    }

    @Test
    void doesNotTakeAnotherRimForOneThatIsNotInView() {
        Mark outline = sure(FINDER.through(FAR_RIM.get(0)));
        var other = new FoldedAirway(Bench.LENS, List.of(NEAR), 2);
        var finder = new RimFinder(other.frameFrom(View.along(-10)), Bench.EXACT);

        assertThat(finder.rims(Progress.NONE)).isNotEmpty();
        assertThat(doubt(finder.sameAs(outline, FINDER, Progress.NONE))).isEqualTo(Doubt.NOT_THE_SAME);
    }

    @Test
    void aClickPullsAStrayOutlineBackToTheEdge() {
        List<RawPoint> shortCut = new ArrayList<>(NEAR_RIM);
        shortCut.subList(10, 45).clear();
        Mark strayed = Mark.byHand(Mark.Kind.OUTLINE, shortCut, Bench.EXACT);

        assertThat(dice(strayed, NEAR_RIM)).isLessThan(0.9);
        assertThat(dice(sure(FINDER.pulled(strayed, List.of(NEAR_RIM.get(27).plus(2, 2)))), NEAR_RIM))
                .isGreaterThan(0.98);
    }

    @Test
    void aShakyStrokeAndAFewCornersBothSnapToTheRim() {
        List<RawPoint> stroke = IntStream.range(0, FAR_RIM.size())
                .mapToObj(i -> FAR_RIM.get(i).plus(3 * Math.sin(0.2 * i) + 1, 2.5 * Math.cos(0.3 * i) - 1))
                .toList();
        List<RawPoint> corners =
                IntStream.of(80, 62, 44, 27, 9).mapToObj(NEAR_RIM::get).toList();

        assertThat(dice(sure(FINDER.snapped(Mark.byHand(Mark.Kind.OUTLINE, stroke, Bench.EXACT))), FAR_RIM))
                .isGreaterThan(0.985);
        assertThat(dice(sure(FINDER.snapped(Mark.byHand(Mark.Kind.OUTLINE, corners, Bench.EXACT))), NEAR_RIM))
                .isGreaterThan(0.985);
    }

    @Test
    void isSureOfALoneNarrowing() {
        var airway = new FoldedAirway(Bench.LENS, List.of(FAR), 3);
        View view = View.along(9);

        Finding finding = new RimFinder(airway.frameFrom(view), Bench.EXACT).lumen(Progress.NONE);

        assertThat(dice(sure(finding), airway.rim(view, FAR))).isGreaterThan(0.98);
    }

    @Test
    void spottedWallIsCalledWallAndNoClickOnItGivesARim() {
        RimFinder wall = finder(new View(2, 0, -15, 90, 0, 0));
        var random = new Random(2);

        assertThat(doubt(wall.lumen(Progress.NONE))).isEqualTo(Doubt.WALL);
        for (int click = 0; click < 10; click++) {
            assertThat(wall.through(new RawPoint(random.nextInt(90, 390), random.nextInt(90, 390))))
                    .isInstanceOf(Finding.Unsure.class);
        }
    }

    @Test
    void aDarkToolIsNoLumenAndNeitherIsTheOpeningThatItCovers() {
        assertThat(doubt(finder(new View(0, 0, -15, 80, 0, 18)).lumen(Progress.NONE)))
                .isEqualTo(Doubt.INSTRUMENT);
        assertThat(doubt(finder(new View(0, 0, 10, 0, 0, 18)).lumen(Progress.NONE)))
                .isEqualTo(Doubt.INSTRUMENT);
    }

    private static RimFinder finder(View view) {
        return new RimFinder(AIRWAY.frameFrom(view), Bench.EXACT);
    }
}
