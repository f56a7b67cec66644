package org.orthoscope.capture.grabber;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.CaptureInput;
import org.orthoscope.capture.ffmpeg.DeviceDecoder;
import org.orthoscope.optics.FrameSize;

/** Windows and macOS, on listings in the form that FFmpeg's inputs print. */
class ListingsTest {
    private static final FrameSize HD = new FrameSize(1920, 1080);

    private static final String WINDOWS_DEVICES = """
            [dshow @ 01] "USB Video" (video)
            [dshow @ 01]   Alternative name "@device_pnp_usb#vid_534d&pid_2109#7&1a"
            [dshow @ 01] "USB Video" (video)
            [dshow @ 01]   Alternative name "@device_pnp_usb#vid_534d&pid_2109#7&2b"
            [dshow @ 01] "Line (USB Audio)" (audio)
            [dshow @ 01]   Alternative name "@device_cm_wave"
            """;

    private static final String WINDOWS_OPTIONS = """
            [dshow @ 01] DirectShow video device options (from video devices)
            [dshow @ 01]  Pin "Capture" (alternative pin name "0")
            [dshow @ 01]   pixel_format=yuyv422  min s=1920x1080 fps=5 max s=1920x1080 fps=5 (tv, bt709/bt709/unknown, topleft)
            [dshow @ 01]   vcodec=mjpeg  min s=1920x1080 fps=10 max s=1920x1080 fps=30.0003
            [dshow @ 01]   vcodec=h264  min s=1920x1080 fps=60 max s=1920x1080 fps=60
            [dshow @ 01]   pixel_format=yuyv422  min s=720x576 fps=25 max s=720x576 fps=25
            [dshow @ 01]   Crossbar Input pin 0 - "Video Composite" related input pin: 2
            [dshow @ 01]   Crossbar Input pin 1 - "S-Video" related input pin: 2
            [dshow @ 01]   Crossbar Input pin 2 - "Audio Line" related input pin: -1
            """;

    private static final String MAC_MODES = """
            [avfoundation @ 0x1] Selected framerate (1001.000000) is not supported by the device.
            [avfoundation @ 0x1] Supported modes:
            [avfoundation @ 0x1]   1920x1080@[25.000000 25.000000]fps
            [avfoundation @ 0x1]   1920x1080@[59.940180 59.940180]fps
            [avfoundation @ 0x1]   1920x1080@[50.000000 50.000000]fps
            [avfoundation @ 0x1]   1280x720@[1.000000 60.000240]fps
            """;

    private record Listed(String devices, String modes) implements CaptureInput {
        @Override
        public String listing(String address, Map<String, String> options) {
            return options.containsKey("list_devices") ? devices : modes;
        }

        @Override
        public DeviceDecoder open(String address, Map<String, String> options, String failure) throws UnusableInput {
            throw new UnusableInput(failure);
        }
    }

    @Test
    void windowsTellsTwinsApartAndTakesTheFastestModeThatItCanSkipIn() throws UnusableInput {
        var windows = new DirectShow(new Listed(WINDOWS_DEVICES, WINDOWS_OPTIONS));
        List<Device> devices = windows.list();

        assertThat(devices)
                .extracting(device -> Identity.of(device, devices).text())
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(devices.get(1).address()).isEqualTo("video=@device_pnp_usb#vid_534d&pid_2109#7&2b");
        assertThat(windows.abilities(devices.get(0)).inputs()).containsExactly("Composite", "S-Video");
        assertThat(windows.options(devices.get(0), HD, Wishes.NONE))
                .containsAllEntriesOf(Map.of("vcodec", "mjpeg", "framerate", "30.0003", "video_size", "1920x1080"));
        assertThat(windows.options(devices.get(0), new FrameSize(720, 576), new Wishes("", "S-Video", "")))
                .containsAllEntriesOf(Map.of("pixel_format", "yuyv422", "crossbar_video_input_pin_number", "1"));
    }

    @Test
    void macOffersEveryRate() throws UnusableInput {
        AvFoundation mac = mac("Grabber");
        Device device = mac.list().get(0);

        assertThat(mac.options(device, HD, Wishes.NONE)).containsEntry("framerate", "59.94018");
        assertThat(mac.options(device, HD, new Wishes("uyvy422 at 25 fps", "", "")))
                .containsEntry("framerate", "25.0");
    }

    @Test
    void macNeverLetsANumberTurnIntoAnotherCameraOrTheScreen() throws UnusableInput {
        List<Device> before = mac("Grabber", "FaceTime HD Camera").list();
        Identity grabber = Identity.of(before.get(0), before);
        List<Device> twins = mac("Grabber", "Grabber").list();

        assertThat(before).extracting(Device::name).containsExactly("Grabber", "FaceTime HD Camera");
        assertThat(grabber.among(mac("FaceTime HD Camera").list())).isEmpty();
        assertThat(grabber.among(mac().list())).isEmpty();
        assertThat(grabber.among(mac("FaceTime HD Camera", "Grabber").list()).map(Device::address))
                .contains("1:none");
        assertThat(Identity.of(twins.get(0), twins).among(mac("Grabber").list()))
                .isEmpty();
    }

    @Test
    void aStampOnAnotherClockShowsADelayThatBuildsUp() {
        var clock = new StampClock();
        long origin = 500_000_000_000L;
        long second = 1_000_000_000;

        assertThat(clock.nanosOf(0, origin)).isEqualTo(origin);
        assertThat(origin + 2 * second - clock.nanosOf(second, origin + 2 * second))
                .isBetween(second - 1_000_000, second);
        assertThat(clock.nanosOf(5, origin + 3 * second)).as("after a restart").isEqualTo(origin + 3 * second);
    }

    private static AvFoundation mac(String... cameras) {
        String line = "[AVFoundation indev @ 0x1] ";
        var devices = new StringBuilder(line + "AVFoundation video devices:\n");
        for (int i = 0; i <= cameras.length; i++) {
            devices.append(line + "[" + i + "] " + (i < cameras.length ? cameras[i] : "Capture screen 0") + "\n");
        }
        devices.append(line + "AVFoundation audio devices:\n" + line + "[0] Microphone\n");
        return new AvFoundation(new Listed(devices.toString(), MAC_MODES));
    }
}
