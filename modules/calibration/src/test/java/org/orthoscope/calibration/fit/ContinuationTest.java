package org.orthoscope.calibration.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.RadialCurve;

class ContinuationTest {
    @Test
    void aBarrelStaysABarrelBeyondTheReadings() {
        Depth turning = depth(-0.12, 0.1, 0.15);
        RadialCurve curve = new RadialCurve(RadialCurve.Form.DIVISION, 1000, Continuation.of(turning, 0.5, 1), 1000);

        assertThat(turning.at(1)).as("the fit alone ends as a pincushion").isGreaterThan(1);
        for (int px = 10; px <= 500; px += 10) {
            assertThat(curve.correctedRadius(px)).isCloseTo(px / turning.at(px * px / 1e6), within(0.02));
        }
        for (int px = 700; px <= 1000; px += 10) {
            assertThat(curve.slope(px)).isGreaterThan(curve.correctedRadius(px) / px);
        }
        assertThat(curve.correctedRadius(1000)).isBetween(1050.0, 1100.0);
    }

    @Test
    void leavesACurveAloneThatKeepsItsTrend() {
        Depth equidistant = depth(-1 / 3.0, -1 / 45.0, -2 / 945.0);

        assertThat(Continuation.of(equidistant, 0.4, 1)).isEqualTo(equidistant.powers());
    }

    @Test
    void wavesMultiplyOutToTheSameCurve() {
        double[] values = new double[Terms.SHARED];
        Arrays.setAll(values, i -> i < Terms.CURVE ? 0 : 0.003 * Math.sin(i * i));
        Depth wavy = new Depth(values);
        RadialCurve curve = new RadialCurve(RadialCurve.Form.DIVISION, 1000, wavy.powers(), 1000);

        for (int px = 0; px <= curve.limitPx(); px += 10) {
            assertThat(curve.correctedRadius(px)).isCloseTo(px / wavy.at(px * px / 1e6), within(1e-4));
        }
        assertThat(curve.limitPx()).isEqualTo(1000);
    }

    private static Depth depth(double... powers) {
        double[] values = new double[Terms.SHARED];
        System.arraycopy(powers, 0, values, Terms.CURVE, powers.length);
        return new Depth(values);
    }
}
