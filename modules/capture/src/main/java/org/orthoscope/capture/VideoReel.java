package org.orthoscope.capture;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.Decoder;
import org.orthoscope.optics.picture.Picture;

/** A video file's frames. The decoder runs one frame ahead of the cursor, since only that tells when the next is due. */
final class VideoReel implements Reel {
    /** Frames further than this before a seek's goal are decoded but not converted. */
    private static final long NEAR_MICROS = 150_000;

    private final Path file;
    private final Decoder decoder;
    private final Deinterlacer deinterlacer = new Deinterlacer();
    private @Nullable Picture picture;
    private long micros;
    private boolean ahead;

    VideoReel(Path file) throws UnusableInput {
        this.file = file;
        decoder = Decoder.ofFile(file);
    }

    @Override
    public boolean advance() throws UnusableInput {
        if (!ahead) {
            return false;
        }
        picture = decoder.interlaced() ? deinterlacer.apply(decoder.picture()) : decoder.picture();
        micros = decoder.micros();
        ahead = decoder.advance();
        return true;
    }

    @Override
    public void seek(long goal) throws UnusableInput {
        long last = skipTowards(goal, goal - NEAR_MICROS);
        if (!ahead || decoder.micros() > goal) {
            // The frame that is wanted stands for a long time, and has been skipped.
            skipTowards(goal, last);
        }
        if (!advance()) {
            throw new UnusableInput(file + " holds no frame that can be read.");
        }
        while (ahead && decoder.micros() <= goal) {
            advance();
        }
    }

    /** Rewinds to before the goal, and skips the frames before a time. Gives the time of the last one skipped. */
    private long skipTowards(long goal, long before) throws UnusableInput {
        // An index may list a key frame by when it is decoded, which is earlier than when it is shown.
        long back = 0;
        do {
            decoder.rewindTo(Math.max(0, goal - back));
            ahead = decoder.advance();
            back = 2 * back + NEAR_MICROS;
        } while ((!ahead || decoder.micros() > goal) && back < 2 * goal + 2 * NEAR_MICROS);
        long last = Long.MIN_VALUE;
        while (ahead && decoder.micros() < before) {
            last = decoder.micros();
            ahead = decoder.advance();
        }
        return last;
    }

    @Override
    public long micros() {
        return micros;
    }

    @Override
    public OptionalLong nextMicros() {
        return ahead ? OptionalLong.of(decoder.micros()) : OptionalLong.empty();
    }

    @Override
    public Picture picture() {
        return Objects.requireNonNull(picture, "A reel starts with a seek");
    }

    @Override
    public boolean damaged() {
        return decoder.sawDamage() || (!ahead && decoder.missingMicros() > NEAR_MICROS + decoder.frameMicros());
    }

    @Override
    public void close() {
        decoder.close();
    }
}
