package org.orthoscope.capture;

import java.util.OptionalLong;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/** Stored frames in order, with a cursor. One thread uses it. Times are in microseconds from the first frame. */
interface Reel extends AutoCloseable {
    /** Moves to the next frame. At the last it stays, and returns false. */
    boolean advance() throws UnusableInput;

    /** Moves to the last frame at or before a time, or else to the first. */
    void seek(long micros) throws UnusableInput;

    long micros();

    /** When the next frame is due, if there is one. */
    OptionalLong nextMicros();

    Picture picture() throws UnusableInput;

    /** Whether frames have been found missing or patched up so far. */
    default boolean damaged() {
        return false;
    }

    @Override
    default void close() {}
}
