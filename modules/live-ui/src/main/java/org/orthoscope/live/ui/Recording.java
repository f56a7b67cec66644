package org.orthoscope.live.ui;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Subscription;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;

/**
 * One recording of the feed. It listens by itself, so it goes on while the picture is frozen or the window is hidden.
 * It ends when the source or the frame size changes, and when the calibration that it applies is no longer in use.
 */
final class Recording {
    private final Frame first;
    private final OptionalLong calibrationId;
    private final Instant startedAt = Instant.now();
    private final Recorder recorder;
    private Signal last;
    private volatile Optional<String> interruption = Optional.empty();

    /** @param onEnd runs on the event thread once the file is closed, and is told whether that holds any frames */
    Recording(Frame newest, Optional<FrozenFrame.Applied> correction, Consumer<Boolean> onEnd) {
        first = new Frame(newest.source(), newest.picture(), System.nanoTime());
        last = newest;
        calibrationId =
                correction.stream().mapToLong(applied -> applied.record().id()).findAny();
        Path file = Keeping.file(startedAt, kind(), newest.source().simulated(), "mp4");
        recorder = Recorder.start(file, first, correction.map(FrozenFrame.Applied::content));
        Subscription subscription = SharedFeed.getDefault().listen(this::hear);
        recorder.ended()
                .thenAccept(result -> EventQueue.invokeLater(() -> {
                    subscription.close();
                    report(result);
                    onEnd.accept(result.frames() > 0);
                }));
    }

    void stop() {
        recorder.stop();
    }

    /** Such as "● REC corrected 0:12". */
    String words() {
        Duration time = Duration.between(startedAt, Instant.now());
        return String.format(Locale.ROOT, "● REC %s %d:%02d", kind(), time.toMinutes(), time.toSecondsPart());
    }

    private String kind() {
        return calibrationId.isPresent() || first.source().corrected() ? "corrected" : "raw";
    }

    private void hear(Signal signal) {
        FrameSize size = first.picture().size();
        if (!signal.origin().equals(Optional.of(first.source()))) {
            interrupt("the source changed");
        } else if (calibrationId.isPresent() && !calibrationApplies(size)) {
            interrupt("the scope or its calibration changed");
        } else if (signal instanceof Frame frame && !frame.picture().size().equals(size)) {
            interrupt("the frame size changed");
        } else if (signal instanceof Frame frame && !frame.equals(last)) {
            recorder.offer(frame);
        } else if (signal instanceof Signal.Lost && last instanceof Frame) {
            // A player would otherwise show the last frame for as long as the signal was lost.
            recorder.offer(new Frame(first.source(), new Picture(size), System.nanoTime()));
        }
        last = signal;
    }

    private boolean calibrationApplies(FrameSize size) {
        return SelectedScope.getDefault()
                .calibrationFor(size)
                .filter(record -> record.id() == calibrationId.getAsLong())
                .isPresent();
    }

    private void interrupt(String cause) {
        interruption = Optional.of("The recording stopped because " + cause + ".");
        recorder.stop();
    }

    private void report(Recorder.Result result) {
        String saved = result.frames() == 0
                ? ""
                : "Saved " + result.file()
                        + (result.skipped() == 0 ? "" : ", without " + result.skipped() + " frames that came too fast")
                        + ".";
        StatusDisplayer.getDefault().setStatusText(saved);
        result.failure().or(() -> interruption).ifPresent(reason -> Messages.show("Recording", reason + " " + saved));
    }
}
