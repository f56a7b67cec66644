package org.orthoscope.capture.grabber;

import com.github.sarxos.webcam.ds.buildin.natives.OpenIMAJGrabber;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bridj.BridJ;
import org.bridj.Pointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * The native grabber that Webcam Capture ships. It lists no modes, and gives no time stamps.
 *
 * <p>The library's own driver for it is passed over. That reads all devices on one thread, waits for a stalled one for over an hour,
 * and hands out the last picture again meanwhile.
 */
public final class OpenImaj implements Backend {
    private static final int RATE = 50;

    /** The native library keeps one list of devices for the whole process. */
    private static final Object LISTING = new Object();

    private final @Nullable Backend linux;

    /** @param linux on that system, the backend that tells a capture node from a metadata node and knows the ports */
    public OpenImaj(@Nullable Backend linux) {
        this.linux = linux;
    }

    @Override
    public List<Device> list() throws UnusableInput {
        OpenIMAJGrabber grabber = load();
        if (linux != null) {
            return linux.list();
        }
        synchronized (LISTING) {
            return Device.inOrder(grabber.getVideoDevices().get().asArrayList().stream()
                    .map(each -> new Device(each.getNameStr(), "", "", each.getIdentifierStr()))
                    .toList());
        }
    }

    @Override
    public Abilities abilities(Device device) {
        return Abilities.UNKNOWN;
    }

    @Override
    public Shots open(Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        OpenIMAJGrabber grabber = load();
        synchronized (LISTING) {
            boolean started = grabber.getVideoDevices().get().asArrayList().stream()
                    .filter(each -> each.getIdentifierStr().equals(device.address()))
                    .findFirst()
                    .filter(each -> grabber.startSession(size.width(), size.height(), RATE, Pointer.getPointer(each)))
                    .isPresent();
            if (!started) {
                throw new UnusableInput(Backend.unopened(device) + ".");
            }
        }
        // On Linux it takes the number for seconds.
        grabber.setTimeout(linux == null ? 1000 : 1);
        return new Session(grabber, device);
    }

    private static OpenIMAJGrabber load() throws UnusableInput {
        try {
            // Left to the grabber, a library that does not load would print a stack trace for the user.
            Class<?> grabber = OpenIMAJGrabber.class;
            BridJ.getNativeLibrary(Class.forName(grabber.getName(), true, grabber.getClassLoader()));
            return new OpenIMAJGrabber();
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
            throw new UnusableInput("Webcam Capture's driver does not load. It does not run on ARM processors.", e);
        }
    }

    private final class Session implements Shots {
        private static final int TIMED_OUT = -1;
        private static final long CHECK_NANOS = 500_000_000;

        private final OpenIMAJGrabber grabber;
        private final Device device;
        private long checkedNanos = System.nanoTime();

        Session(OpenIMAJGrabber grabber, Device device) {
            this.grabber = grabber;
            this.device = device;
        }

        /** On Linux the library goes on reporting frames of a device that was unplugged. */
        private boolean isGone(long nanos) throws UnusableInput {
            if (linux == null || nanos - checkedNanos < CHECK_NANOS) {
                return false;
            }
            checkedNanos = nanos;
            return !linux.list().contains(device);
        }

        @Override
        public Optional<Shot> next() throws UnusableInput {
            int status = grabber.nextFrame();
            long nanos = System.nanoTime();
            if (status < TIMED_OUT || isGone(nanos)) {
                throw new UnusableInput(device.name() + " has stopped. Check its cable.");
            }
            Pointer<Byte> image = status == TIMED_OUT ? null : grabber.getImage();
            if (image == null) {
                return Optional.empty();
            }
            var size = new FrameSize(grabber.getWidth(), grabber.getHeight());
            byte[] bytes = image.getBytes(3 * size.pixelCount());
            int[] pixels = new int[size.pixelCount()];
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = (bytes[3 * i] & 255) << 16 | (bytes[3 * i + 1] & 255) << 8 | (bytes[3 * i + 2] & 255);
            }
            return Optional.of(new Shot(new Picture(size, pixels), nanos));
        }

        @Override
        public void close() {
            synchronized (LISTING) {
                grabber.stopSession();
            }
        }
    }
}
