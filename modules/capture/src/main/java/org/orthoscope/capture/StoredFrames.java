package org.orthoscope.capture;

import java.time.Duration;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/** Every frame of a video file or a folder, as fast as they can be read, whatever its player does meanwhile. One thread uses it. */
public final class StoredFrames implements AutoCloseable {
    private final Reel reel;

    private StoredFrames(Reel reel) {
        this.reel = reel;
    }

    /** Starts on the frame that shows at a time. Refuses a source that does not play from a file. */
    public static StoredFrames of(Source source, Duration from) throws UnusableInput {
        if (!(source instanceof ReelSource stored)) {
            throw new UnusableInput(source.name() + " is neither a video file nor a folder of frames.");
        }
        Reel reel = stored.opener().open();
        try {
            reel.seek(from.toNanos() / 1000);
        } catch (UnusableInput unreadable) {
            reel.close();
            throw unreadable;
        }
        return new StoredFrames(reel);
    }

    /** Moves to the next frame. At the last it stays, and returns false. */
    public boolean advance() throws UnusableInput {
        return reel.advance();
    }

    /** From the file's first frame. */
    public Duration time() {
        return Duration.ofNanos(1000 * reel.micros());
    }

    public Picture picture() throws UnusableInput {
        return reel.picture();
    }

    /** Whether frames have been found missing or patched up so far. */
    public boolean damaged() {
        return reel.damaged();
    }

    @Override
    public void close() {
        reel.close();
    }
}
