package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthoscope.calibration.Bench.FINE;
import static org.orthoscope.calibration.Bench.VGA;
import static org.orthoscope.calibration.Bench.WIDE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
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
    void doesNotVouchForWhatItCannotSee() throws UnusableInput {
        assertThat(check(WIDE, Card.of(FINE.target(), 11, 9)).finding()).isEqualTo(QuickCheck.Finding.UNCLEAR);
        assertThat(check(WIDE, FINE.withDotShare(-1)).finding()).isEqualTo(QuickCheck.Finding.UNCLEAR);
    }

    private static QuickCheck check(SimulatedLens lens, Card card) throws UnusableInput {
        Picture picture = Bench.photograph(lens, card, Flaws.USUAL.withNoise(2, 9), Hold.tilted(17, 15, 200, 60));
        return QuickCheck.of(STORED, card.target(), List.of(View.of("a", picture)), Progress.NONE);
    }
}
