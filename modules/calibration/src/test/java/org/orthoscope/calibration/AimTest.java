package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orthoscope.calibration.Bench.BY_HAND;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedScope;

class AimTest {
    @Test
    void measuresAGoodView() {
        Aim aim = aim(FINE, Flaws.USUAL, BY_HAND);

        assertThat(aim.advice()).isEmpty();
        assertThat(aim.tiltDeg()).isCloseTo(BY_HAND.tiltDeg(), within(4.0));
        assertThat(aim.blurPx()).isCloseTo(0.8, within(0.3));
    }

    @Test
    void namesWhatToChange() {
        assertThat(Aim.at(new Picture(VGA), Target.Pattern.DOTS).advice().orElseThrow())
                .contains("Point the scope");
        assertThat(aim(Card.of(FINE.target(), 6, 5), Flaws.USUAL, BY_HAND)
                        .advice()
                        .orElseThrow())
                .contains("Move closer");
        assertThat(aim(FINE, Flaws.USUAL.withBlur(3.5), Hold.squareOn(11))
                        .advice()
                        .orElseThrow())
                .contains("blurred");
        assertThat(aim(FINE, Flaws.USUAL.withDirt(0.12, 0), BY_HAND).advice().orElseThrow())
                .contains("glare");
        assertThat(aim(FINE, Flaws.USUAL, Hold.tilted(14, 55, 0, 10)).advice().orElseThrow())
                .contains("Tilt");
    }

    @Test
    void capturesEachPoseOnceAndOnlyWhileTheHandIsStill() {
        SimulatedScope scope = new SimulatedScope();
        AutoCapture capture = new AutoCapture();
        List<Double> captured = IntStream.range(0, 35)
                .mapToObj(frame -> 0.4 * frame)
                .filter(seconds -> capture.consider(Aim.at(scope.targetAt(seconds), Target.Pattern.DOTS))
                        .capture())
                .toList();

        assertThat(captured).hasSize(AutoCapture.VIEWS_WANTED).allMatch(seconds -> seconds % 4 < 2.5);
    }

    @Test
    void sendsASmallTargetToWhereItHasNotBeenAndThenStops() {
        Card small = Card.of(FINE.target(), 11, 9);
        AutoCapture capture = new AutoCapture();
        IntStream.range(0, 3).forEach(i -> capture.count(aim(small, Flaws.USUAL, new Hold(18, 20, 120 * i, 0, 7, 0))));

        assertThat(capture.hasEnough()).isFalse();
        assertThat(capture.uncovered())
                .anyMatch(part -> part.contains(new RawPoint(620, 240)))
                .noneMatch(part -> part.contains(new RawPoint(20, 240)));
        assertThat(capture.consider(aim(small, Flaws.USUAL, new Hold(18, 0, 0, 0, 7, 0)))
                        .advice())
                .contains("bring the target to the", "right");

        capture.count(aim(FINE, Flaws.USUAL, BY_HAND));
        assertThat(capture.hasEnough()).isTrue();
        assertThat(capture.uncovered()).isEmpty();
    }

    private static Aim aim(Card card, Flaws flaws, Hold hold) {
        return Aim.at(Bench.photograph(WIDE, card, flaws, hold), card.target().pattern());
    }
}
