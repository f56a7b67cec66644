package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Verdict;
import org.orthoscope.simulator.Hold;

/** What would give a wrong number gives none, and says why. */
class RefusalTest {
    private static final Hold NEAR = Hold.squareOn(12);
    private static final Mark LUMEN = Bench.ring(NEAR, 4, 3);
    private static final Scale DISTANCE = Bench.distance(12);

    static Stream<Arguments> unsound() {
        return Stream.of(
                arguments("cut off", circle(234.5), DISTANCE),
                arguments("cut off", Bench.mark(Mark.Kind.ELLIPSE, NEAR, -3, 0, 3, 0, 0, 30), DISTANCE),
                arguments("crosses itself", Bench.mark(Mark.Kind.OUTLINE, NEAR, 0, 0, 4, 4, 4, 0, 0, 4), DISTANCE),
                arguments("too small", Bench.mark(Mark.Kind.ELLIPSE, NEAR, 1, 1, 1, 1, 1, 1), DISTANCE),
                arguments("own uncertainty", LUMEN, Bench.distance(0.3)),
                arguments("too short", LUMEN, Bench.object(2, Bench.mark(Mark.Kind.DISTANCE, NEAR, 1, 1, 1, 1))),
                arguments(
                        "outside the picture",
                        LUMEN,
                        Bench.object(2, Bench.mark(Mark.Kind.DISTANCE, NEAR, 1, 1, 40, 1))),
                arguments("clearly smaller", LUMEN, Bench.pullBack(5, 2, LUMEN)),
                arguments("order of the frames", LUMEN, Bench.pullBack(5, 2, Bench.ring(Hold.squareOn(7), 4, 3))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unsound")
    void givesNoMillimetres(String cause, Mark lumen, Scale scale) {
        Results results = Results.of(Study.of(Bench.section(1, lumen, scale)), Bench.EXACT);

        assertThat(results.readings())
                .noneMatch(reading -> reading.quantity().unit().startsWith("mm"));
        assertThat(results.notes().get(0).kind()).isEqualTo(Note.Kind.REFUSED);
        assertThat(results.notes().get(0).text()).contains(cause);
    }

    @Test
    void withoutAFocalLengthOnlyAKnownObjectGivesMillimetres() {
        Calibration exact = Bench.EXACT;
        var bare = new Calibration(
                exact.frameSize(),
                exact.lens(),
                exact.field(),
                exact.trusted(),
                Optional.empty(),
                Verdict.WARN,
                List.of(),
                Optional.empty());
        Scale probe = Bench.object(4, Bench.mark(Mark.Kind.DISTANCE, NEAR, -2, 4, 2, 4));

        Results byDistance = Results.of(Study.of(Bench.section(1, LUMEN, DISTANCE)), bare);
        Results byObject = Results.of(Study.of(Bench.section(1, LUMEN, probe)), bare);

        assertThat(byDistance.find(Part.NARROWING, Quantity.AREA)).isEmpty();
        assertThat(byDistance.notes().get(0).text()).contains("no focal length");
        assertThat(byObject.find(Part.NARROWING, Quantity.LARGEST_DIAMETER).map(Reading::text))
                .hasValueSatisfying(text -> assertThat(text).startsWith("8.0 mm"));
        assertThat(byObject.find(Part.NARROWING, Quantity.DISTANCE)).isEmpty();
        assertThat(byObject.notes().get(0).text()).contains("states no uncertainty");
    }

    @Test
    void warnsOutsideTheTrustedAreaAndNotInside() {
        assertThat(cautions(circle(225), DISTANCE)).singleElement().asString().contains("trusted area");
        assertThat(cautions(circle(205), DISTANCE)).isEmpty();
    }

    @Test
    void warnsOfAnIndentedLumenAndOfAChangeOfShape() {
        Mark crescent = Bench.mark(Mark.Kind.OUTLINE, NEAR, -4, -3, 4, -3, 4, 3, 0, -1, -4, 3);
        Scale collapsed = Bench.pullBack(10, 2, Bench.ring(Hold.squareOn(22), 4, 2));

        assertThat(String.join(" ", cautions(crescent, DISTANCE))).contains("indented", "only 5 corners");
        assertThat(cautions(LUMEN, collapsed)).singleElement().asString().contains("another shape");
    }

    @Test
    void anyScribbleGivesASoundIntervalOrARefusal() {
        var random = new Random(5);
        for (int scribble = 0; scribble < 60; scribble++) {
            Scale scale = random.nextBoolean()
                    ? Bench.object(2, scribble(Mark.Kind.DISTANCE, random))
                    : Bench.pullBack(random.nextDouble(0.6, 20), 2, scribble(Mark.Kind.ELLIPSE, random));
            Section section = Bench.section(1, scribble(Mark.Kind.OUTLINE, random), scale)
                    .withMarks(List.of(scribble(Mark.Kind.ANGLE, random), scribble(Mark.Kind.POLYLINE, random)));

            Results results = Results.of(Study.of(section), Bench.EXACT);

            assertThat(results.readings())
                    .allMatch(reading -> reading.interval().low() >= 0);
            assertThat(results.find(Part.NARROWING, Quantity.AREA).isEmpty())
                    .isEqualTo(results.notes().stream()
                            .anyMatch(note -> note.kind() == Note.Kind.REFUSED
                                    && !note.text().matches("(Angle|Polyline).*")));
        }
    }

    /** On a coarse grid, so that points often coincide or fall in line. */
    private static Mark scribble(Mark.Kind kind, Random random) {
        List<RawPoint> points = Stream.generate(
                        () -> new RawPoint(40 + 100 * random.nextInt(5), 90 + 100 * random.nextInt(4)))
                .limit(Math.min(kind.mostPoints(), 3 + random.nextInt(2)))
                .toList();
        return Mark.byHand(kind, points, Bench.EXACT);
    }

    private static Mark circle(double radiusPx) {
        return LUMEN.withPoints(Bench.circle(Bench.SIZE.centre(), radiusPx));
    }

    private static List<String> cautions(Mark lumen, Scale scale) {
        return Results.of(Study.of(Bench.section(1, lumen, scale)), Bench.EXACT).notes().stream()
                .filter(note -> note.kind() == Note.Kind.CAUTION)
                .map(Note::text)
                .toList();
    }
}
