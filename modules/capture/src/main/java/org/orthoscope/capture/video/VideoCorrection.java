package org.orthoscope.capture.video;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.Deinterlacer;
import org.orthoscope.capture.Provenance;
import org.orthoscope.capture.ffmpeg.Decoder;
import org.orthoscope.capture.ffmpeg.Encoder;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/** Corrects a video file. Each frame keeps its time, and the sound is copied if the container can hold it. */
public final class VideoCorrection {
    /** Some programs round the length that they declare, or count a last frame that they did not write. */
    private static final long SLACK_MICROS = 100_000;

    /** Gives the table for a video's frames, or refuses their size. */
    @FunctionalInterface
    public interface Tables {
        LookupTable forFrames(FrameSize size) throws UnusableInput;

        /** The table for one frame, given that for the one before. It must make pictures of the same size. */
        default LookupTable forFrame(Picture raw, LookupTable last) {
            return last;
        }
    }

    /**
     * What was written.
     *
     * @param flaw what was wrong with the original, if part of it could not be read
     */
    public record Result(int frames, Optional<String> flaw) {}

    private record Decoded(Picture raw, long stamp, long micros) {}

    private final Tables tables;
    private final Interpolation interpolation;
    private final boolean alwaysDeinterlace;

    /** @param alwaysDeinterlace for interlaced video that is not marked as such */
    public VideoCorrection(Tables tables, Interpolation interpolation, boolean alwaysDeinterlace) {
        this.tables = tables;
        this.interpolation = interpolation;
        this.alwaysDeinterlace = alwaysDeinterlace;
    }

    /** Whether a file's name ends as that of a video that can be written. */
    public static boolean hasVideoExtension(Path file) {
        return containerOf(file).isPresent();
    }

    private static Optional<String> containerOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Optional.ofNullable(Encoder.CONTAINERS.get(name.substring(name.lastIndexOf('.') + 1)))
                .filter(any -> name.contains("."));
    }

    /** An older file at {@code out} stays until the new one is whole. */
    public Result correct(Path in, Path out, Progress progress) throws UnusableInput {
        String container = containerOf(out)
                .orElseThrow(() ->
                        new UnusableInput(out + " must end in .mp4, .mov, .mkv or .avi, since " + in + " is a video."));
        // The corrector comes first, so that its kernel is compiled while the file is opened.
        try (Corrector corrector = interpolation == Interpolation.BILINEAR
                        ? Corrector.fastest(Math.max(1, Runtime.getRuntime().availableProcessors() / 4))
                        : Corrector.scalar(1, interpolation);
                Decoder decoder = Decoder.ofFile(in)) {
            Provenance provenance = Provenance.ofComment(decoder.comment());
            if (provenance.corrected()) {
                throw new UnusableInput(in + " is already corrected. Correcting it again would distort it.");
            }
            LookupTable table = tables.forFrames(decoder.size());
            String comment = new Provenance(true, provenance.simulated()).comment();
            return UserFiles.writeThrough(out, draft -> {
                try (Encoder encoder = Encoder.following(
                        decoder, draft, out, container, table.framing().size(), comment)) {
                    return transfer(in, decoder, table, corrector, encoder, progress);
                }
            });
        }
    }

    private Result transfer(
            Path in, Decoder decoder, LookupTable first, Corrector corrector, Encoder encoder, Progress progress)
            throws UnusableInput {
        LookupTable table = first;
        var deinterlacer = new Deinterlacer();
        var corrected = new Picture(table.framing().size());
        FrameSize size = decoder.size();
        long lengthMicros = Math.max(1, decoder.durationMicros());
        int frames = 0;
        // While one frame is corrected, the next is decoded and the last encoded.
        try (var reading = new Stage<Optional<Decoded>>("Decoding");
                var writing = new Stage<Encoder.Prepared>("Encoding")) {
            for (Optional<Decoded> next = read(decoder, deinterlacer); next.isPresent(); frames++) {
                Decoded frame = next.get();
                reading.start(() -> read(decoder, deinterlacer));
                progress.step("Correcting", Math.max(0, Math.min(1, (double) frame.micros() / lengthMicros)));
                if (!frame.raw().size().equals(size)) {
                    throw new UnusableInput(
                            in + " changes from " + size + " to " + frame.raw().size() + " pixels at frame "
                                    + (frames + 1) + ". Split it there, and correct each part.");
                }
                table = tables.forFrame(frame.raw(), table);
                corrector.correct(table, frame.raw(), corrected);
                Encoder.Prepared prepared = encoder.prepare(corrected, frame.stamp());
                writing.finish();
                writing.start(() -> {
                    prepared.write();
                    return prepared;
                });
                next = reading.finish().orElseThrow();
            }
            writing.finish();
        }
        if (frames == 0) {
            throw new UnusableInput(in + " holds no frame that can be read.");
        }
        encoder.finish();
        return new Result(frames, flawOf(in, decoder));
    }

    private Optional<Decoded> read(Decoder decoder, Deinterlacer deinterlacer) throws UnusableInput {
        if (!decoder.advance()) {
            return Optional.empty();
        }
        Picture raw = alwaysDeinterlace || decoder.interlaced()
                ? deinterlacer.apply(decoder.picture())
                : decoder.pictureToCorrect();
        return Optional.of(new Decoded(raw, decoder.stamp(), decoder.micros()));
    }

    private static Optional<String> flawOf(Path in, Decoder decoder) {
        if (decoder.missingMicros() > SLACK_MICROS + decoder.frameMicros()) {
            return Optional.of(String.format(
                    Locale.ROOT, "%s is cut short: its last %.1f s are missing.", in, decoder.missingMicros() / 1e6));
        }
        return decoder.sawDamage()
                ? Optional.of(in + " is damaged or cut short, so some frames are missing or patched up.")
                : Optional.empty();
    }
}
