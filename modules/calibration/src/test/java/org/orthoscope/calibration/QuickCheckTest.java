package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

class QuickCheckTest {
    private static final Calibration STORED = Bench.of(WIDE);

    @Test
    void holdsForTheSameScopeInAnotherPose() throws UnusableInput {
        assertThat(check(WIDE, FINE).finding()).isEqualTo(QuickCheck.Finding.HOLDS);
    }

    @Test
    void catchesADriftOfTwoPixels() throws UnusableInput {
        assertThat(check(WIDE.withCentre(WIDE.centre().plus(2, 0)), FINE).finding())
                .isEqualTo(QuickCheck.Finding.CHANGED);
    }

    @Test
    void catchesAnotherScope() throws UnusableInput {
        assertThat(check(SimulatedLens.of(VGA, 117, 0), FINE).finding()).isEqualTo(QuickCheck.Finding.CHANGED);
    }

    @Test
    void catchesAZoomOfThreePercent() throws UnusableInput {
        Picture picture = Bench.photograph(WIDE, FINE, Flaws.USUAL, Hold.tilted(17, 15, 200, 60));
        Picture zoomed = new Picture(Bench.VGA);
        Graphics2D g = zoomed.asImage().createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture.asImage(), new AffineTransform(1.03, 0, 0, 1.03, -0.03 * 320, -0.03 * 240), null);

        assertThat(QuickCheck.of(STORED, List.of(View.of("a", zoomed)), Progress.NONE)
                        .finding())
                .isEqualTo(QuickCheck.Finding.CHANGED);
    }

    @Test
    void raisesNoAlarmForAChessboardThatWasTakenForDots() throws UnusableInput {
        Picture board = Bench.photograph(
                WIDE, Card.of(new Target(Target.Pattern.CHESSBOARD, 2), 40, 40), Flaws.USUAL, Bench.BY_HAND);

        assertThat(QuickCheck.of(STORED, List.of(View.of("a", board)), Progress.NONE)
                        .finding())
                .isEqualTo(QuickCheck.Finding.HOLDS);
    }

    /** Square on, a zoom of a pinhole looks like a step forward. */
    @Test
    void waitsForViewsThatWouldShowAZoom() throws UnusableInput {
        SimulatedLens pinhole = SimulatedLens.of(Bench.VGA, 70, 1);
        List<View> tilted = Bench.threeWays(pinhole, FINE);
        Calibration stored = Bench.usable(Bench.calibrate(FINE.target(), Method.BEST, tilted));
        View facing = View.of("a", Bench.photograph(pinhole, FINE, Flaws.USUAL, Hold.squareOn(25)));

        assertThat(QuickCheck.of(stored, List.of(facing), Progress.NONE).finding())
                .isEqualTo(QuickCheck.Finding.UNCLEAR);
        assertThat(QuickCheck.of(stored, List.of(facing, tilted.get(0), tilted.get(1)), Progress.NONE)
                        .finding())
                .isEqualTo(QuickCheck.Finding.HOLDS);
    }

    @Test
    void doesNotVouchForWhatItCannotSee() throws UnusableInput {
        assertThat(check(WIDE, Card.of(FINE.target(), 11, 9)).finding()).isEqualTo(QuickCheck.Finding.UNCLEAR);
        assertThat(check(WIDE, FINE.withDotShare(-1)).finding()).isEqualTo(QuickCheck.Finding.UNCLEAR);
    }

    private static QuickCheck check(SimulatedLens lens, Card card) throws UnusableInput {
        Picture picture = Bench.photograph(lens, card, Flaws.USUAL.withNoise(2, 9), Hold.tilted(17, 15, 200, 60));
        return QuickCheck.of(STORED, card.target(), List.of(View.of("a", picture)), Progress.NONE);
    }
}
