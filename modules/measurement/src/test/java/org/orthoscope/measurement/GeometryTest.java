package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.orthoscope.simulator.Hold;

/** Perfect marks, seen through a distorting lens, against formulas. */
class GeometryTest {
    private static final Hold ASIDE = new Hold(12, 0, 0, 25, 3, -2);

    @Test
    void anEllipseOffTheAxisHasTheSizesOfItsFormulas() {
        Mark ellipse = Bench.mark(Mark.Kind.ELLIPSE, ASIDE, -5, 0, 5, 0, 1, 3);
        Results results = measure(Bench.section(1, ellipse, Bench.distance(12)));

        assertThat(value(results, Quantity.AREA)).isCloseTo(Math.PI * 15, withinPercentage(0.1));
        assertThat(value(results, Quantity.SMALLEST_DIAMETER)).isCloseTo(6, within(0.005));
        assertThat(value(results, Quantity.LARGEST_DIAMETER)).isCloseTo(10, within(0.005));
        assertThat(value(results, Quantity.EQUIVALENT_DIAMETER)).isCloseTo(2 * Math.sqrt(15), within(0.005));
        double ramanujan = Math.PI * (3 * 8 - Math.sqrt(18 * 14));
        assertThat(value(results, Quantity.PERIMETER)).isCloseTo(ramanujan, withinPercentage(0.1));
    }

    @Test
    void linesAndAnglesAreMeasuredInThePlane() {
        Results results = measure(Section.on(1).withMarks(lines()).withScale(Bench.distance(12)));

        assertThat(results.readings())
                .extracting(reading -> reading.title() + " "
                        + Math.round(1000 * reading.interval().value()))
                .containsExactly("Distance 1 5000", "Polyline 2 7000", "Polyline 2 ÷ first line 1400", "Angle 3 45000");
    }

    @Test
    void withoutAScaleThereAreOnlyAnglesAndRatios() {
        Results results =
                measure(Bench.section(1, Bench.ring(ASIDE, 4, 3), Scale.NONE).withMarks(lines()));

        assertThat(results.readings())
                .extracting(Reading::quantity)
                .containsExactly(Quantity.DIAMETER_RATIO, Quantity.LENGTH_RATIO, Quantity.ANGLE);
        assertThat(results.notes(Part.NARROWING).get(0).text()).startsWith("No millimetres");
    }

    @Test
    void aKnownObjectGivesTheSizeAndTheDistance() {
        Scale probe = Bench.object(2, Bench.mark(Mark.Kind.DISTANCE, ASIDE, 5, 0, 5, 2));
        Results results = measure(Bench.section(1, Bench.ring(ASIDE, 4, 3), probe));

        assertThat(value(results, Quantity.LARGEST_DIAMETER)).isCloseTo(8, within(0.001));
        assertThat(value(results, Quantity.DISTANCE)).isCloseTo(12, within(0.001));
    }

    @Test
    void aPullBackIsUnmovedByRollAndDrift() {
        Mark far = Bench.ring(new Hold(21, 0, 0, -70, -2, 2.5), 4, 3);
        Results results = measure(Bench.section(1, Bench.ring(ASIDE, 4, 3), Bench.pullBack(9, 2, far)));

        assertThat(value(results, Quantity.LARGEST_DIAMETER)).isCloseTo(8, within(0.001));
        assertThat(value(results, Quantity.DISTANCE)).isCloseTo(12, within(0.001));
    }

    @Test
    void calipersAgreeWithTryingEveryPair() {
        var random = new Random(3);
        for (int shape = 0; shape < 500; shape++) {
            // Whole numbers make parallel edges and ties, on which calipers go wrong.
            Coordinate[] points = Stream.generate(() -> new Coordinate(random.nextInt(9), random.nextInt(6)))
                    .limit(8 + random.nextInt(20))
                    .toArray(Coordinate[]::new);
            double farthest = Stream.of(points)
                    .flatMap(from -> Stream.of(points).map(from::distance))
                    .max(Double::compare)
                    .orElseThrow();

            assertThat(Shapes.diameters(points).largest()).isEqualTo(farthest);
        }
    }

    @Test
    void aTiltedPlaneKeepsTheLengthsThatLieInIt() {
        Plane plane = new Plane(100, 0.3, -0.4);
        // The points (0.5, 0.25, 1.05) and (-0.2, 0.1, 0.9) lie in it.
        Coordinate[] seen = {new Coordinate(50 / 1.05, 25 / 1.05), new Coordinate(-20 / 0.9, 10 / 0.9)};

        assertThat(Shapes.line(plane.lay(seen)).getLength())
                .isCloseTo(Math.sqrt(0.7 * 0.7 + 2 * 0.15 * 0.15), within(1e-12));
    }

    @Test
    void theLeastCertainInputDominates() {
        Mark lumen = Bench.ring(Hold.squareOn(12), 4, 3);
        Scale fromTip = new Scale.Distance(Optional.of(Scale.movedByHand(12)), true);
        Mark vague = new Mark(Mark.Kind.OUTLINE, lumen.points(), 8);
        Scale aside = Bench.object(8, Bench.mark(Mark.Kind.DISTANCE, Hold.squareOn(12), 7, -4, 7, 4));

        assertThat(dominant(lumen, Bench.distance(12))).isEqualTo(Source.SCALE);
        assertThat(dominant(lumen, fromTip)).isEqualTo(Source.CALIBRATION);
        assertThat(dominant(vague, Bench.distance(12))).isEqualTo(Source.OUTLINE);
        assertThat(dominant(lumen, aside)).isEqualTo(Source.TILT);
    }

    private static Source dominant(Mark lumen, Scale scale) {
        return measure(Bench.section(1, lumen, scale))
                .readings()
                .get(0)
                .interval()
                .dominant();
    }

    private static List<Mark> lines() {
        return List.of(
                Bench.mark(Mark.Kind.DISTANCE, ASIDE, -3, -4, 0, 0),
                Bench.mark(Mark.Kind.POLYLINE, ASIDE, -3, -4, -3, 0, 0, 0),
                Bench.mark(Mark.Kind.ANGLE, ASIDE, 2, -4, -3, -4, 1, 0));
    }

    private static Results measure(Section section) {
        return Results.of(Study.of(section), Bench.EXACT);
    }

    private static double value(Results results, Quantity quantity) {
        return results.find(Part.NARROWING, quantity).orElseThrow().interval().value();
    }
}
