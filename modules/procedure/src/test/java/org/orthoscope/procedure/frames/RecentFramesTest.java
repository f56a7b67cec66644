package org.orthoscope.procedure.frames;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedScope;

class RecentFramesTest {
    private static final long FRAME_NANOS = 40_000_000;
    private static final Picture SHARP = new Airway(SimulatedScope.LENS).frameFrom(Hold.squareOn(12));

    @Test
    void takesTheLeastShakenFrameOfTheLastHalfSecondWhateverTheExposure() {
        int[] smearPx = {1, 5, 7, 5, 9, 7, 5, 3, 5, 7, 9, 5, 7, 9, 5};
        var recent = new RecentFrames<Integer>();

        for (int i = 0; i < smearPx.length; i++) {
            recent.add(i, shaken(smearPx[i], i == 7 ? 0.8 : 1, i), i * FRAME_NANOS);
        }

        assertThat(recent.sharpest()).contains(7);
    }

    /** Smeared sideways, after which the sensor adds its noise. */
    private static Picture shaken(int smearPx, double exposure, long seed) {
        var noise = new Random(seed);
        var picture = new Picture(SHARP.size());
        for (int i = smearPx; i < picture.pixels().length - smearPx; i++) {
            double green = 0;
            for (int dx = -smearPx / 2; dx <= smearPx / 2; dx++) {
                green += SHARP.pixels()[i + dx] >> 8 & 255;
            }
            picture.pixels()[i] =
                    (int) Math.max(0, Math.min(255, exposure * (green / smearPx + 1.5 * noise.nextGaussian()))) << 8;
        }
        return picture;
    }
}
