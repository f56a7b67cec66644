package org.orthoscope.capture;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/** An open source. One thread uses it. */
public interface FrameReader extends AutoCloseable {
    /** Waits for a picture, which then belongs to the caller. Empty if none came. A faulty driver may never return. */
    Optional<Picture> next() throws UnusableInput;

    @Override
    default void close() {}
}
