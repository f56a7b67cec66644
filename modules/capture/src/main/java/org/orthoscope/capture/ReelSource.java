package org.orthoscope.capture;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.Decoder;
import org.orthoscope.capture.ffmpeg.RecordingTag;
import org.orthoscope.optics.FrameSize;

/** A video file or a folder of pictures. It goes on from where it was when it is opened again. */
record ReelSource(
        Path path, FrameSize size, Provenance provenance, Optional<UUID> recordingId, Playback controls, Opener opener)
        implements Source {
    @FunctionalInterface
    interface Opener {
        Reel open() throws UnusableInput;
    }

    static Source video(Path file) throws UnusableInput {
        try (Decoder decoder = Decoder.ofFile(file)) {
            var controls = new Playback(Duration.ofNanos(1000 * decoder.durationMicros()));
            return new ReelSource(
                    file,
                    decoder.size(),
                    Provenance.ofComment(decoder.comment()),
                    RecordingTag.in(decoder.comment()),
                    controls,
                    () -> new VideoReel(file));
        }
    }

    static Source folder(Path folder) throws UnusableInput {
        List<Path> files = MediaFiles.picturesIn(folder);
        var controls = new Playback(Duration.ofNanos(1000 * FolderReel.FRAME_MICROS * files.size()));
        return new ReelSource(
                folder,
                MediaFiles.readPicture(files.get(0)).size(),
                Provenance.RAW,
                Optional.empty(),
                controls,
                () -> new FolderReel(files));
    }

    @Override
    public String id() {
        return path.toUri().toString();
    }

    @Override
    public String name() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public boolean simulated() {
        return provenance.simulated();
    }

    @Override
    public boolean corrected() {
        return provenance.corrected();
    }

    @Override
    public Optional<Playback> playback() {
        return Optional.of(controls);
    }

    @Override
    public List<FrameSize> sizes() {
        return List.of(size);
    }

    @Override
    public FrameReader open(FrameSize wish) throws UnusableInput {
        return new Player(this, controls, opener.open());
    }
}
