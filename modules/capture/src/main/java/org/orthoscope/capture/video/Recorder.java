package org.orthoscope.capture.video;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Provenance;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.ffmpeg.Encoder;
import org.orthoscope.capture.ffmpeg.RecordingTag;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/**
 * Records frames to an H.264 MP4 file that plays even after a crash.
 *
 * <p>It corrects and encodes on a thread of its own. When that falls behind, frames are left out and counted, and the
 * others keep their times. So whoever offers a frame never waits.
 */
public final class Recorder {
    private static final int BACKLOG = 4;

    private final Path file;
    private final FrameSize size;
    private final BlockingQueue<Frame> waiting = new ArrayBlockingQueue<>(BACKLOG);
    private final AtomicInteger skipped = new AtomicInteger();
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private volatile boolean stopping;
    private int written;

    /**
     * How a recording ended.
     *
     * @param skipped frames that came faster than they could be encoded
     * @param failure why it ended by itself; the frames before that are in the file
     */
    public record Result(Path file, int frames, int skipped, Optional<String> failure) {}

    private Recorder(Path file, FrameSize size) {
        this.file = file;
        this.size = size;
    }

    /**
     * Starts a recording, and returns at once.
     *
     * @param file must not exist yet
     * @param correction absent for raw video
     */
    public static Recorder start(Path file, Frame first, Optional<Calibration> correction) {
        return start(file, first, correction, "");
    }

    /** Starts a raw recording, whose file gives this ID as its {@link Source#recordingId}. */
    public static Recorder startRaw(Path file, Frame first, UUID id) {
        return start(file, first, Optional.empty(), RecordingTag.of(id));
    }

    private static Recorder start(Path file, Frame first, Optional<Calibration> correction, String tag) {
        var recorder = new Recorder(file, first.picture().size());
        recorder.offer(first);
        var provenance = new Provenance(
                correction.isPresent() || first.source().corrected(),
                first.source().simulated());
        var thread = new Thread(
                () -> recorder.run(first.receivedNanos(), provenance.comment() + tag, correction), "Recorder");
        thread.setDaemon(true);
        thread.start();
        return recorder;
    }

    /** Refuses if this computer cannot record. */
    public static void requireEncoder() throws UnusableInput {
        Ffmpeg.load();
    }

    /** Takes a frame of the first one's size. */
    public void offer(Frame frame) {
        if (!frame.picture().size().equals(size)) {
            throw new IllegalArgumentException(
                    "A recording of " + size + " cannot take " + frame.picture().size());
        }
        if (!stopping && !waiting.offer(frame)) {
            skipped.incrementAndGet();
        }
    }

    /** Returns at once. The frames that wait are still written. */
    public void stop() {
        stopping = true;
    }

    /** Completes when the file is closed, after {@link #stop} or a failure. */
    public CompletionStage<Result> ended() {
        return result;
    }

    private void run(long startNanos, String comment, Optional<Calibration> correction) {
        Optional<String> failure = Optional.of("The recording ended unexpectedly.");
        try {
            record(startNanos, comment, correction.map(LookupTable::of));
            failure = Optional.empty();
        } catch (UnusableInput e) {
            failure = Optional.ofNullable(e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopping = true;
            result.complete(new Result(file, written, skipped.get(), failure));
        }
    }

    private void record(long startNanos, String comment, Optional<LookupTable> table)
            throws UnusableInput, InterruptedException {
        UserFiles.createFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        if (Files.exists(file)) {
            throw new UnusableInput(file + " exists, and a recording never replaces a file.");
        }
        var corrected = new Picture(table.map(lookup -> lookup.framing().size()).orElse(size));
        try (Corrector corrector = Corrector.fastest(1);
                Encoder encoder = Encoder.recording(file, corrected.size(), comment)) {
            while (!stopping || !waiting.isEmpty()) {
                Frame frame = waiting.poll(50, TimeUnit.MILLISECONDS);
                if (frame != null) {
                    table.ifPresent(lookup -> corrector.correct(lookup, frame.picture(), corrected));
                    encoder.write(
                            table.isPresent() ? corrected : frame.picture(),
                            (frame.receivedNanos() - startNanos) / 1000);
                    written++;
                }
            }
            encoder.finish();
        }
    }
}
