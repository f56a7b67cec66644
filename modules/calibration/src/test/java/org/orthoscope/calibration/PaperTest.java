package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

/** The paper's set-up, rendered: a 13 by 19 grid that faces the lens from three inches, in a 320 by 240 frame. */
class PaperTest {
    private static final FrameSize SIZE = new FrameSize(320, 240);
    private static final Flaws EVEN_LIGHT = Flaws.USUAL.withFalloff(0.2);

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void matchesThePapersAccuracyAndBestHalvesIt(long seed) {
        Random random = new Random(seed);
        SimulatedLens lens = SimulatedLens.of(SIZE, random.nextDouble(90, 100), random.nextDouble(-0.5, 0.3))
                .withCentre(SIZE.centre().plus(random.nextDouble(-7, 7), random.nextDouble(-7, 7)));
        Picture picture =
                Bench.photograph(lens, Card.PAPER, EVEN_LIGHT, Hold.tilted(76.2, 0, 0, random.nextDouble(-9, 9)));
        List<View> views = List.of(new View("a", picture, Optional.of(new Distance(76.2, false))));
        Map<Method, Calibration> results = new EnumMap<>(Method.class);
        for (Method method : Method.values()) {
            results.put(method, Bench.usable(Bench.calibrate(Card.PAPER.target(), method, views)));
        }

        assertThat(results.values()).allSatisfy(calibration -> {
            assertThat(calibration.evidence().orElseThrow().observations()).hasSize(13 * 19);
            assertThat(calibration.focalLengthPx().orElseThrow().value())
                    .isCloseTo(lens.focalPx(), withinPercentage(1));
        });
        PlacementError.Measure helferty = trueError(results.get(Method.HELFERTY), results.get(Method.BEST), lens);
        PlacementError.Measure best = trueError(results.get(Method.BEST), results.get(Method.BEST), lens);
        assertThat(helferty.mean()).isLessThan(0.038);
        assertThat(helferty.maximum()).isLessThan(0.162);
        assertThat(best.mean()).isLessThan(0.019);
        assertThat(best.maximum()).isLessThan(0.081);
        assertThat(results.get(Method.HELFERTY).lens().centre().distanceTo(lens.centre()))
                .isLessThan(0.1);
    }

    @Test
    void doesNotPassThePapersMethodOnATiltedTarget() {
        SimulatedLens lens = SimulatedLens.of(SIZE, 95, 0);
        View view = View.of("a", Bench.photograph(lens, Card.PAPER, EVEN_LIGHT, Hold.tilted(65, 8, 30, 0)));
        Outcome outcome = Bench.calibrate(Card.PAPER.target(), Method.HELFERTY, List.of(view));

        assertThat(outcome.verdict()).isNotEqualTo(Verdict.PASS);
        assertThat(outcome.reasons()).anyMatch(reason -> reason.contains("square to the lens"));
    }

    @Test
    void measuresAKnownErrorOnAGridWhosePerimeterIsOneThousand() {
        // The corners of a square of side 250, pushed along x by 1 in a pattern that no turn, scale or shift absorbs.
        List<Observation> square = Stream.of(new int[] {0, 0}, new int[] {1, 0}, new int[] {0, 1}, new int[] {1, 1})
                .map(cell -> {
                    RawPoint at = new RawPoint(250 * cell[0] + (cell[0] == cell[1] ? 1 : -1), 250 * cell[1]);
                    return new Observation(0, cell[1], -cell[0], at, at);
                })
                .toList();
        PlacementError error = PlacementError.of(Lens.NONE, square);

        assertThat(error.horizontal().mean()).isCloseTo(1, within(0.01));
        assertThat(error.vertical().maximum()).isCloseTo(0, within(0.01));
        assertThat(error.distance().standardDeviation()).isCloseTo(0, within(0.01));
    }

    /** Table II's measure on noise-free dots: those where the true lens puts an ideal grid. */
    private static PlacementError.Measure trueError(Calibration calibration, Calibration best, SimulatedLens truth) {
        List<Observation> dots = best.evidence().orElseThrow().observations().stream()
                .map(dot -> new Observation(0, dot.column(), dot.row(), dot.expected(), dot.expected()))
                .toList();
        assertThat(Bench.errorPx(best, truth)).isLessThan(0.03);
        return PlacementError.of(calibration.lens(), dots).distance();
    }
}
