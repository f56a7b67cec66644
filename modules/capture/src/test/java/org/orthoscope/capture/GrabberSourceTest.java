package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.grabber.Abilities;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.Device;
import org.orthoscope.capture.grabber.Mode;
import org.orthoscope.capture.grabber.Wishes;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class GrabberSourceTest {
    private static final FrameSize PAL = new FrameSize(720, 576);

    private final Frozen backend = new Frozen();

    /** A grabber whose processor shows one picture. */
    private static final class Frozen implements Backend {
        final List<Wishes> openings = new CopyOnWriteArrayList<>();

        @Override
        public List<Device> list() {
            return List.of(new Device("Grabber?", "77", "usb-1", "/dev/video3"));
        }

        @Override
        public Abilities abilities(Device device) {
            return new Abilities(
                    List.of(new Mode("mjpeg", new FrameSize(640, 480), 30), new Mode("yuyv422", PAL, 25)),
                    List.of("Composite", "S-Video & more"),
                    List.of("PAL", "NTSC"));
        }

        @Override
        public Shots open(Device device, FrameSize size, Wishes wishes) {
            openings.add(wishes);
            return new Shots() {
                @Override
                public Optional<Shot> next() {
                    return Optional.of(new Shot(new Picture(new FrameSize(8, 6)), System.nanoTime()));
                }

                @Override
                public void close() {}
            };
        }
    }

    @Test
    void settingsAreRememberedWithTheDevice() throws UnusableInput {
        Source found = GrabberSource.attached(CameraDriver.FFMPEG, backend).get(0);
        Source chosen =
                found.with("Input", "S-Video & more").with("Standard", "PAL").with("Mode", "yuyv422 at 25 fps");

        Source again =
                GrabberSource.find(CameraDriver.FFMPEG, backend, chosen.id()).orElseThrow();
        again.open(PAL).close();

        assertThat(again.sizes()).startsWith(PAL);
        assertThat(again.deviceId()).isEqualTo(found.id());
        assertThat(again.settings(PAL))
                .extracting(Setting::chosen)
                .containsExactly("yuyv422 at 25 fps", "S-Video & more", "PAL");
        assertThat(backend.openings).containsExactly(new Wishes("yuyv422 at 25 fps", "S-Video & more", "PAL"));
    }

    @ParameterizedTest
    @CsvSource({"FFMPEG, Grabber?", "WEBCAM_CAPTURE, Grabber? /dev/video0"})
    void findsTheSourceThatTheFirstReleaseRemembered(CameraDriver driver, String name) throws UnusableInput {
        assertThat(GrabberSource.find(driver, backend, driver.idPrefix() + name))
                .isPresent();
        assertThat(GrabberSource.find(driver, backend, driver.idPrefix() + "Other"))
                .isEmpty();
    }

    @Test
    void aFrozenProcessorIsNamedAndItsGrabberStaysOpen() throws Exception {
        var feed = new Feed();
        feed.play(GrabberSource.attached(CameraDriver.FFMPEG, backend).get(0), PAL);
        Subscription subscription = feed.listen(signal -> {});
        Thread.sleep(4000);
        Signal signal = feed.signal();
        subscription.close();

        assertThat(signal)
                .isInstanceOfSatisfying(
                        Signal.Lost.class, lost -> assertThat(lost.reason()).contains("frozen"));
        assertThat(backend.openings).hasSize(1);
    }
}
