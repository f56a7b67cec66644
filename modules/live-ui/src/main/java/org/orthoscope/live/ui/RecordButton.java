package org.orthoscope.live.ui;

import java.awt.EventQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.Timer;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Subscription;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.RunningRecording;
import org.orthoscope.room.Selection;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SharedFeed;

/** Starts and stops the recording. That listens to the feed by itself, so it goes on while the picture is frozen or hidden. */
final class RecordButton {
    private static final int CLOCK_MILLIS = 500;

    private final StatusBar status;
    private final Runnable onChange;
    private final Timer clock = new Timer(CLOCK_MILLIS, event -> show());
    private Optional<RunningRecording> running = Optional.empty();

    RecordButton(StatusBar status, Runnable onChange) {
        this.status = status;
        this.onChange = onChange;
        RequestProcessor.getDefault().post(RecordButton::loadEncoder);
    }

    /** Loading takes a second or more, which the first recording would otherwise lose. */
    private static void loadEncoder() {
        try {
            Recorder.requireEncoder();
        } catch (UnusableInput missing) {
            // The user hears of it when a recording is asked for.
            Logger.getLogger(RecordButton.class.getName()).log(Level.FINE, "No encoder", missing);
        }
    }

    boolean isRecording() {
        return running.isPresent();
    }

    /** @param live the newest frame, if one can be recorded */
    void toggle(Optional<LiveView.Shown> live) {
        running.ifPresentOrElse(RunningRecording::stop, () -> live.ifPresent(this::start));
    }

    private void start(LiveView.Shown shown) {
        RunningRecording recording = RunningRecording.start(
                ProcedureRoom.getDefault(), shown.frame(), shown.assessed(), Instant.now(), Home.folder());
        Subscription subscription =
                SharedFeed.getDefault().listen(signal -> recording.hear(signal, Selection.present()));
        running = Optional.of(recording);
        recording
                .settled()
                .thenAccept(outcome -> EventQueue.invokeLater(() -> {
                    subscription.close();
                    running = Optional.empty();
                    clock.stop();
                    show();
                    report(outcome);
                }));
        clock.start();
        show();
    }

    private void report(RunningRecording.Outcome outcome) {
        if (outcome.frames() > 0) {
            status.follow(outcome.receipt(), "Recording");
        }
        if (outcome.skipped() > 0) {
            StatusDisplayer.getDefault()
                    .setStatusText("The recording lacks " + outcome.skipped() + " frames that came too fast");
        }
        outcome.trouble()
                .ifPresent(reason -> Messages.show(
                        "Recording", reason + (outcome.frames() > 0 ? " What came before is kept." : "")));
    }

    private void show() {
        status.setRecording(running.map(recording -> Duration.between(recording.startedAt(), Instant.now()))
                .map(time -> String.format(Locale.ROOT, "● REC %d:%02d", time.toMinutes(), time.toSecondsPart()))
                .orElse(""));
        onChange.run();
    }
}
