package org.orthoscope.capture.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.Color;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class DevicesTest {
    /** FFmpeg's pattern generator is a capture input like the others, and needs no hardware. */
    @Test
    void readsACaptureInputAtItsOwnSizeAndColour() throws UnusableInput {
        try {
            Devices.list();
        } catch (UnusableInput absent) {
            assertThat(System.getenv("CI")).as(absent.getMessage()).isNull();
            abort(absent.getMessage());
        }
        var device = new Devices.Device("lavfi", "color=c=0xC84020:s=320x200,format=yuyv422", "Pattern");
        try (Decoder decoder = Devices.open(device, new FrameSize(1920, 1080))) {
            assertThat(decoder.advance()).isTrue();
            Picture picture = decoder.picture();
            assertThat(picture.size()).isEqualTo(new FrameSize(320, 200));
            var colour = new Color(picture.pixels()[63_999]);
            assertThat(new double[] {colour.getRed(), colour.getGreen(), colour.getBlue()})
                    .containsExactly(new double[] {200, 64, 32}, within(3.0));
        }
    }
}
