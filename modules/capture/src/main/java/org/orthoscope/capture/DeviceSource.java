package org.orthoscope.capture;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.grabber.Mode;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * A device of a Webcam Capture driver that a module has registered.
 *
 * <p>The library's {@code Webcam} class is passed over: it allows one driver for the whole process, refuses sizes that the driver did
 * not list, leaves lock files that outlast a replug, and runs all drivers on one thread.
 */
record DeviceSource(WebcamDriver driver, String name, List<FrameSize> sizes) implements Source {
    static List<Source> allOf(WebcamDriver driver) throws UnusableInput {
        return DriverThread.of(driver)
                .ask(
                        driver.getClass().getSimpleName(),
                        () -> driver.getDevices().stream()
                                .<Source>map(
                                        device -> new DeviceSource(driver, device.getName(), sizesOf(driver, device)))
                                .toList());
    }

    /** Many drivers list nothing above VGA, whatever the device can do. */
    private static List<FrameSize> sizesOf(WebcamDriver driver, WebcamDevice device) {
        Stream<FrameSize> listed =
                Arrays.stream(device.getResolutions()).map(size -> new FrameSize(size.width, size.height));
        return driver instanceof SimulatedDriver
                ? listed.toList()
                : Stream.concat(Mode.USUAL_SIZES.stream(), listed).distinct().toList();
    }

    @Override
    public String id() {
        return driver.getClass().getName() + "/" + name;
    }

    @Override
    public boolean simulated() {
        return driver instanceof SimulatedDriver;
    }

    @Override
    public FrameReader open(FrameSize size) throws UnusableInput {
        // Looked up afresh, because a replugged device is a new one to its driver.
        WebcamDevice device = call(() -> driver.getDevices().stream()
                        .filter(candidate -> candidate.getName().equals(name))
                        .findFirst())
                .orElseThrow(() -> new UnusableInput(name + " is not attached. Check its cable."));
        call(() -> {
            device.setResolution(new Dimension(size.width(), size.height()));
            device.open();
            return device;
        });
        return new FrameReader() {
            @Override
            public Optional<Frame> next() throws UnusableInput {
                Optional<BufferedImage> image = call(() -> Optional.ofNullable(device.getImage()));
                long receivedNanos = System.nanoTime();
                return image.map(given -> new Frame(DeviceSource.this, Picture.of(given), receivedNanos));
            }

            @Override
            public void close() {
                if (driver.isThreadSafe()) {
                    device.close();
                } else {
                    DriverThread.of(driver).tell(device::close);
                }
            }
        };
    }

    private <T> T call(Supplier<T> work) throws UnusableInput {
        if (!driver.isThreadSafe()) {
            return DriverThread.of(driver).ask(name, work::get);
        }
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            throw DriverThread.failure(name, e);
        }
    }
}
