package org.orthoscope.capture.v4l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.orthoscope.capture.Clips.assertTissueRed;
import static org.orthoscope.capture.v4l2.FakeKernel.MJPG;
import static org.orthoscope.capture.v4l2.FakeKernel.NV12;
import static org.orthoscope.capture.v4l2.FakeKernel.YUYV;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.grabber.Abilities;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.Device;
import org.orthoscope.capture.grabber.Identity;
import org.orthoscope.capture.grabber.Wishes;
import org.orthoscope.capture.v4l2.FakeKernel.Grabber;
import org.orthoscope.capture.v4l2.FakeKernel.Offer;
import org.orthoscope.optics.FrameSize;

class VideoForLinuxTest {
    private static final FrameSize SIZE = new FrameSize(64, 48);
    private static final long MILLI = 1_000_000;

    private final FakeKernel kernel = new FakeKernel();
    private final VideoForLinux linux = new VideoForLinux(kernel);
    private final Grabber grabber = new Grabber("usb-1", new Offer(YUYV, 64, 48, 60));

    @AfterEach
    void leavesNothingOpen() {
        assertThat(kernel.files).isEmpty();
        assertThat(kernel.mapped).isZero();
    }

    @Test
    void listsTheCaptureNodesOfTwoIdenticalGrabbersAndNeverTakesOneForTheOther() {
        var twin = new Grabber("usb-2", new Offer(YUYV, 64, 48, 60));
        kernel.plug(grabber, 0);
        kernel.plug(twin, 2);
        List<Device> both = linux.list();
        Identity first = Identity.of(both.get(0), both);

        assertThat(both).extracting(Device::address).containsExactly("/dev/video0", "/dev/video2");
        assertThat(Identity.of(both.get(1), both).text()).isNotEqualTo(first.text());

        kernel.unplug(grabber);
        kernel.unplug(twin);
        kernel.plug(twin, 0);
        assertThat(first.among(linux.list())).isEmpty();
        assertThat(Identity.find(first.text(), linux.list())).isEmpty();

        kernel.plug(grabber, 10);
        assertThat(first.among(linux.list()).map(Device::address)).contains("/dev/video10");
        assertThat(Identity.find(first.text(), linux.list())
                        .map(found -> found.device().address()))
                .contains("/dev/video10");
    }

    @Test
    void findsALoneGrabberAtAnotherPortButNoneWithAnotherSerialNumber() {
        grabber.serial = "A1";
        kernel.plug(grabber, 0);
        Identity identity = Identity.of(linux.list().get(0), linux.list());
        kernel.unplug(grabber);

        var moved = new Grabber("usb-7", new Offer(YUYV, 64, 48, 60));
        moved.serial = "B2";
        kernel.plug(moved, 4);
        assertThat(identity.among(linux.list())).isEmpty();

        moved.serial = "A1";
        assertThat(identity.among(linux.list()).map(Device::address)).contains("/dev/video4");
    }

    @Test
    void takesTheNewestFrameWithTheDriversStamp() throws UnusableInput {
        try (Backend.Shots shots = open(grabber, Wishes.NONE)) {
            long now = System.nanoTime() / 1000 * 1000;
            assertThat(shots.next()).isEmpty();
            grabber.arrive(now - 900 * MILLI);
            grabber.arrive(now - 800 * MILLI);
            grabber.arrive(now - 700 * MILLI);

            assertThat(shots.next().map(Backend.Shot::nanos)).contains(now - 700 * MILLI);
            assertThat(shots.next()).isEmpty();
        }
    }

    @Test
    void showsNothingThatWaitedWhileTheDriverDroppedNewerFrames() throws UnusableInput {
        try (Backend.Shots shots = open(grabber, Wishes.NONE)) {
            long now = System.nanoTime() / 1000 * 1000;
            for (int age = 2000; age > 0; age -= 20) {
                grabber.arrive(now - age * MILLI);
            }
            assertThat(shots.next()).isEmpty();

            grabber.arrive(now);
            assertThat(shots.next().map(Backend.Shot::nanos)).contains(now);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void takesMjpegWhereItIsFasterWhetherOrNotTheDriverEnumerates(boolean enumerates) throws UnusableInput {
        var usb2 = new Grabber(
                "usb-1", new Offer(YUYV, 64, 48, 5), new Offer(MJPG, 32, 24, 60), new Offer(MJPG, 64, 48, 30));
        usb2.enumerates = enumerates;
        try (Backend.Shots shots = open(usb2, Wishes.NONE)) {
            usb2.arrive(System.nanoTime());

            assertThat(usb2.mode).isEqualTo(new Offer(MJPG, 64, 48, 30));
            assertTissueRed(shots.next().orElseThrow().picture());
        }
    }

    @Test
    void prefersUncompressedAtTheSameRateAndObeysTheUser() throws UnusableInput {
        var card = new Grabber(
                "pci-1", new Offer(MJPG, 64, 48, 50), new Offer(YUYV, 64, 48, 25), new Offer(YUYV, 64, 48, 50));
        card.inputs = List.of("Composite", "S-Video");
        card.standards = 0xB0FF;
        open(card, Wishes.NONE).close();
        assertThat(card.mode).isEqualTo(new Offer(YUYV, 64, 48, 50));

        Abilities abilities = linux.abilities(linux.list().get(0));
        open(
                        card,
                        new Wishes(
                                abilities.modes().get(1).label(),
                                abilities.inputs().get(1),
                                abilities.standards().get(1)))
                .close();

        assertThat(abilities.standards()).containsExactly("PAL", "NTSC");
        assertThat(card.mode).isEqualTo(new Offer(YUYV, 64, 48, 25));
        assertThat(card.input).isEqualTo(1);
        assertThat(card.standard).isEqualTo(0xB000);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "BT.709, false, 3, 0, 106, 112, 181",
        "BT.709 in full range, false, 3, 1, 105, 109, 188",
        "BT.601, false, 1, 0, 115, 106, 181",
        "NV12, true, 3, 0, 106, 112, 181",
        "NV12 in full range, true, 3, 1, 105, 109, 188"
    })
    void usesTheDriversColoursAndStride(String name, boolean planar, int space, int quantisation, int y, int u, int v)
            throws UnusableInput {
        var device = new Grabber("usb-1", new Offer(planar ? NV12 : YUYV, 64, 48, 60));
        device.colourSpace = space;
        device.quantisation = quantisation;
        device.yuv = new int[] {y, u, v};
        device.padding = 32;
        try (Backend.Shots shots = open(device, Wishes.NONE)) {
            device.arrive(System.nanoTime());

            assertTissueRed(shots.next().orElseThrow().picture());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {YUYV, MJPG})
    void dropsAFrameThatIsCutShort(int format) throws UnusableInput {
        var device = new Grabber("usb-1", new Offer(format, 640, 480, 60));
        try (Backend.Shots shots = open(device, Wishes.NONE)) {
            device.arrive(System.nanoTime(), 0.6);
            assertThat(shots.next()).isEmpty();

            device.arrive(System.nanoTime());
            assertThat(shots.next()).isPresent();
        }
    }

    @Test
    void namesWhatIsWrong() throws UnusableInput {
        try (Backend.Shots shots = open(grabber, Wishes.NONE)) {
            kernel.unplug(grabber);
            assertThatThrownBy(shots::next).hasMessageContaining("USB Video has stopped");
        }
        grabber.colourSpace = 10;
        assertThatThrownBy(() -> open(grabber, Wishes.NONE)).hasMessageContaining("BT.2020");
        grabber.busy = true;
        assertThatThrownBy(() -> open(grabber, Wishes.NONE)).hasMessageContaining("close other programs");
    }

    @Test
    void theRealCallsReportTheKernelsErrors() throws UnusableInput {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        var libc = new Libc();
        try (var node = new Node(libc, libc.open("/dev/null"))) {
            assertThat(node.status(Request.QUERYCAP, Request.QUERYCAP.with()))
                    .as("ENOTTY")
                    .isEqualTo(25);
        }
        assertThat(libc.open("/dev/null/none")).as("ENOTDIR").isEqualTo(-20);
    }

    private Backend.Shots open(Grabber device, Wishes wishes) throws UnusableInput {
        kernel.plug(device, 0);
        return linux.open(linux.list().get(0), SIZE, wishes);
    }
}
