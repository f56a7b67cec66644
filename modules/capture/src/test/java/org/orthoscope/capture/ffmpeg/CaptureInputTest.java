package org.orthoscope.capture.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.orthoscope.capture.Clips.assertTissueRed;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;

/** FFmpeg's pattern generator is a capture input like the others, and needs no hardware. */
class CaptureInputTest {
    private static final CaptureInput PATTERNS = CaptureInput.named("lavfi");

    @BeforeAll
    static void requireTheSystemsLibraries() {
        try {
            PATTERNS.listing("", Map.of());
        } catch (UnusableInput absent) {
            assertThat(System.getenv("CI")).as(absent.getMessage()).isNull();
            abort(absent.getMessage());
        }
    }

    @Test
    void takesTheNewestOfTheFramesThatWait() throws UnusableInput {
        try (DeviceDecoder decoder =
                PATTERNS.open("color=c=0xC85046:s=320x200:r=10:d=1,format=uyvy422", Map.of(), "No")) {
            assertThat(decoder.takeNewest()).isTrue();

            assertThat(decoder.stampNanos()).isEqualTo(900_000_000);
            assertTissueRed(decoder.picture().orElseThrow());
        }
    }

    @Test
    void hearsWhatAnInputPrints() throws UnusableInput {
        assertThat(PATTERNS.listing("nonesuch", Map.of())).contains("No such filter: 'nonesuch'");
    }
}
