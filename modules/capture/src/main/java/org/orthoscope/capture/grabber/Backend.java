package org.orthoscope.capture.grabber;

import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** One way to reach cameras and frame grabbers. Any method may be slow. */
public interface Backend {
    /** The attached devices that capture video. Never a screen. Refuses if the driver does not load. */
    List<Device> list() throws UnusableInput;

    Abilities abilities(Device device) throws UnusableInput;

    Shots open(Device device, FrameSize size, Wishes wishes) throws UnusableInput;

    static String unopened(Device device) {
        return device.name() + " cannot be opened. Check its cable, and close other programs that use it";
    }

    /** A picture, and when the driver received it, on the clock of {@link System#nanoTime} */
    record Shot(Picture picture, long nanos) {}

    /** An open device. One thread uses it. */
    interface Shots extends AutoCloseable {
        /** The newest frame that has come since the last call. Older ones are dropped. It waits a second at most. */
        Optional<Shot> next() throws UnusableInput;

        @Override
        void close();
    }
}
