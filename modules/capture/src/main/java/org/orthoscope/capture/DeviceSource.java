package org.orthoscope.capture;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import com.github.sarxos.webcam.ds.cgt.WebcamCloseTask;
import com.github.sarxos.webcam.ds.cgt.WebcamGetImageTask;
import com.github.sarxos.webcam.ds.cgt.WebcamOpenTask;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * A device of a Webcam Capture driver.
 *
 * <p>The library's {@code Webcam} class is passed over: it allows one driver for the whole process, refuses sizes that
 * the driver did not list, and leaves lock files that outlast a replug. Its tasks are used, because they keep a driver
 * that is not thread-safe on the library's one thread.
 */
record DeviceSource(WebcamDriver driver, String name, List<FrameSize> sizes) implements Source {
    /** The default driver lists nothing above VGA, whatever the device can do, so these are offered as well. */
    static final List<FrameSize> CUSTOM_SIZES = List.of(
            new FrameSize(1920, 1080),
            new FrameSize(3840, 2160),
            new FrameSize(4096, 2160),
            new FrameSize(1280, 1024),
            new FrameSize(1280, 720),
            new FrameSize(1024, 768),
            new FrameSize(720, 576),
            new FrameSize(720, 480));

    static List<Source> allOf(WebcamDriver driver) {
        return driver.getDevices().stream()
                .<Source>map(device -> new DeviceSource(driver, device.getName(), sizesOf(driver, device)))
                .toList();
    }

    private static List<FrameSize> sizesOf(WebcamDriver driver, WebcamDevice device) {
        Stream<FrameSize> listed =
                Arrays.stream(device.getResolutions()).map(size -> new FrameSize(size.width, size.height));
        return driver instanceof SimulatedDriver
                ? listed.toList()
                : Stream.concat(CUSTOM_SIZES.stream(), listed).distinct().toList();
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
        try {
            // Looked up afresh, because a replugged device is a new one to its driver.
            WebcamDevice device = driver.getDevices().stream()
                    .filter(candidate -> candidate.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new UnusableInput(name + " is not attached. Check its cable."));
            device.setResolution(new Dimension(size.width(), size.height()));
            new WebcamOpenTask(driver, device).open();
            return new DeviceReader(this, driver, device);
        } catch (InterruptedException | RuntimeException | LinkageError e) {
            throw new UnusableInput(
                    name + " cannot be opened. Close other programs that use it, or choose another size.", e);
        }
    }

    private record DeviceReader(Source source, WebcamDriver driver, WebcamDevice device) implements FrameReader {
        @Override
        public Optional<Frame> next() {
            BufferedImage image = new WebcamGetImageTask(driver, device).getImage();
            long receivedNanos = System.nanoTime();
            return image == null ? Optional.empty() : Optional.of(new Frame(source, Picture.of(image), receivedNanos));
        }

        @Override
        public void close() {
            try {
                new WebcamCloseTask(driver, device).close();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
