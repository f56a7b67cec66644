package org.orthoscope.simulator.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class SimulatorDriverTest {
    @Test
    void allDevicesAreFoundThroughLookupAndMarkedAsSimulated() {
        assertThat(Sources.installed())
                .allMatch(Source::simulated)
                .extracting(Source::name)
                .containsExactly(
                        "Simulated airway",
                        "Simulated calibration target",
                        "Simulated target, 12 mm from the tip",
                        "Simulated phantom");
    }

    /** The feed takes a repeated picture for a stalled device, and the target is held still for seconds. */
    @Test
    void noDeviceRepeatsAPicture() throws UnusableInput {
        for (Source source : Sources.installed()) {
            try (FrameReader reader = source.open(source.sizes().get(0))) {
                Picture first = reader.next().orElseThrow().picture();
                Picture second = reader.next().orElseThrow().picture();

                assertThat(second.size()).isEqualTo(new FrameSize(640, 480));
                assertThat(Arrays.mismatch(first.pixels(), second.pixels())).isNotNegative();
            }
        }
    }
}
