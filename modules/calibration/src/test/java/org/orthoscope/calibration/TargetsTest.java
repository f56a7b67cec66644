package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orthoscope.calibration.Bench.BY_HAND;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.SimulatedScope;

/** Kinds of target that nobody names. */
class TargetsTest {
    private static final Target CHESSBOARD = new Target(Target.Pattern.CHESSBOARD, 2);

    @Test
    void tellsDotsFromAChessboardWhicheverWasNamed() {
        Calibration board = calibrate(FINE.target(), photograph(Card.of(CHESSBOARD, 40, 40)));
        Calibration dots = calibrate(CHESSBOARD, photograph(FINE.withDotShare(0.6)));

        assertThat(board.evidence().orElseThrow().target()).isEqualTo(CHESSBOARD);
        assertThat(dots.evidence().orElseThrow().target()).isEqualTo(FINE.target());
    }

    @Test
    void readsLightDotsOnADarkGround() {
        Picture negative = Bench.photograph(WIDE, FINE, Flaws.USUAL.withFalloff(0), BY_HAND);
        Arrays.setAll(negative.pixels(), i -> negative.pixels()[i] ^ 0xFFFFFF);

        assertThat(calibrate(FINE.target(), negative).evidence().orElseThrow().observations())
                .hasSizeGreaterThan(400);
    }

    @Test
    void readsAHexagonalGridAtItsTrueDistance() {
        View view =
                new View("a", photograph(FINE.honeycombed()), Optional.of(new Distance(BY_HAND.distanceMm(), false)));

        assertExact(Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, List.of(view))));
    }

    @Test
    void findsTheDotsInDimLightWhereverThePaperRisesAboveTheNoise() {
        Hold hold = Hold.tilted(16, 10, 40, 17);
        Flaws dim = Flaws.USUAL.withFalloff(1);
        Picture paper = Bench.photograph(WIDE, FINE.withDotShare(-1), dim.withNoise(0, 3), hold);
        List<RawPoint> found = dotsIn(Bench.photograph(WIDE, FINE, dim.withNoise(14, 3), hold));

        List<RawPoint> lit = dotsIn(Bench.photograph(WIDE, FINE, Flaws.USUAL, hold)).stream()
                .filter(dot -> (paper.pixels()[(int) dot.y() * VGA.width() + (int) dot.x()] >> 8 & 0xFF) >= 4 * 14)
                .toList();

        assertThat(lit)
                .hasSizeGreaterThan(500)
                .filteredOn(dot -> found.stream().noneMatch(other -> other.distanceTo(dot) < 1))
                .hasSizeLessThan(lit.size() / 20);
    }

    @Test
    void findsARoundStopInsideItsHalo() {
        Picture picture = Bench.photograph(WIDE.withStop(SimulatedLens.Stop.ROUND), FINE, Flaws.USUAL, BY_HAND);
        for (int i = 0; i < picture.pixels().length; i++) {
            double beyondPx =
                    VGA.centre().distanceTo(new RawPoint(i % VGA.width(), Math.floorDiv(i, VGA.width()))) - 236;
            picture.pixels()[i] = beyondPx > 0 ? 0x010101 * (int) (25 * Math.exp(-beyondPx / 30)) : picture.pixels()[i];
        }

        assertThat(calibrate(FINE.target(), picture).field().width()).isCloseTo(470, within(10.0));
    }

    @Test
    void picksUnlikeViewsFromAVideo() throws UnusableInput {
        SimulatedScope scope = new SimulatedScope();
        ViewPicker picker = new ViewPicker("v.mp4", Target.Pattern.DOTS);
        for (Duration time = Duration.ZERO; time.toSeconds() < 10; time = time.plusMillis(700)) {
            assertThat(picker.wants(time)).isTrue();
            picker.offer(time, scope.targetAt(time.toMillis() / 1000.0));
            assertThat(picker.wants(time.plusMillis(40))).isFalse();
        }

        assertThat(picker.views())
                .hasSizeBetween(3, 7)
                .allMatch(view -> view.name().matches("v.mp4 at \\d.\\d s"));
        assertThatThrownBy(() -> picker.wants(Duration.ofSeconds(60))).hasMessageContaining("longer than 60 s");
        assertThatThrownBy(new ViewPicker("empty.mp4", Target.Pattern.DOTS)::views)
                .hasMessageContaining("No frame of empty.mp4");
    }

    private static List<RawPoint> dotsIn(Picture picture) {
        return Bench.calibrate(FINE.target(), Method.BEST, List.of(View.of("a", picture)))
                .evidence()
                .orElseThrow()
                .observations()
                .stream()
                .map(Observation::seen)
                .toList();
    }

    private static Picture photograph(Card card) {
        return Bench.photograph(WIDE, card, Flaws.USUAL, BY_HAND);
    }

    private static Calibration calibrate(Target named, Picture picture) {
        Calibration calibration = Bench.usable(Bench.calibrate(named, Method.BEST, List.of(View.of("a", picture))));
        assertExact(calibration);
        return calibration;
    }

    private static void assertExact(Calibration calibration) {
        assertThat(Bench.errorPx(calibration, WIDE)).isLessThan(0.1);
        assertThat(calibration.focalLengthPx().orElseThrow().value()).isCloseTo(WIDE.focalPx(), withinPercentage(0.2));
    }
}
