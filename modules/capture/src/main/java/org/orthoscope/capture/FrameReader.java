package org.orthoscope.capture;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;

/** An open source. One thread uses it. */
public interface FrameReader extends AutoCloseable {
    /** Waits for a frame. Empty if none came. A faulty driver may never return. */
    Optional<Frame> next() throws UnusableInput;

    /** Whether it may hand out its last picture again when the device has stalled. Only then is a repeat a reason to reopen it. */
    default boolean repeatsWhenStalled() {
        return true;
    }

    @Override
    default void close() {}
}
