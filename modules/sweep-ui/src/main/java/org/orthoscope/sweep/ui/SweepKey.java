package org.orthoscope.sweep.ui;

import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Playback;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Subscription;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.optics.Calibration;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.room.LiveTool;
import org.orthoscope.room.Selection;
import org.orthoscope.sweep.Coaching;
import org.orthoscope.sweep.WarmUp;
import org.orthoscope.sweep.record.FiledSweep;
import org.orthoscope.sweep.video.Footage;
import org.orthoscope.sweep.video.LiveSweep;
import org.orthoscope.sweep.video.Stretch;
import org.orthoscope.sweep.video.SweepRun;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.Tone;

/** Starts and ends a sweep: of the scope in the room, or of a file as it plays. */
@ServiceProvider(service = LiveTool.class)
public final class SweepKey implements LiveTool {

    private static final String TITLE = "Sweep";
    private static final String HEADLINE = "SWEEP";

    /** A file that has paused this near to its end has played through. */
    private static final Duration LAST_FRAME = Duration.ofMillis(250);

    /** Smaller video leaves the computer time enough for a cold start. */
    private static final int LARGE_PIXELS = 900_000;

    private record Running(Supplier<Banner> banner, Runnable stop) {}

    private Optional<Running> running = Optional.empty();
    private boolean warmed;

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public int keyCode() {
        return KeyEvent.VK_F10;
    }

    @Override
    public Optional<Banner> banner() {
        return running.map(it -> it.banner().get());
    }

    @Override
    public void expect(AssessedFrame assessed) {
        if (!warmed
                && assessed.origin() instanceof Origin.Live
                && assessed.raw().size().pixelCount() > LARGE_PIXELS
                && assessed.calibration().flatMap(Calibration::focalLengthPx).isPresent()) {
            warmed = true;
            RequestProcessor.getDefault().post(SweepKey::warmUp);
        }
    }

    private static void warmUp() {
        try {
            WarmUp.run();
        } catch (UnusableInput refusal) {
            throw new IllegalStateException("The drawn tube was refused", refusal);
        }
    }

    @Override
    public void start(Frame frame, AssessedFrame assessed, Runnable onEnd) {
        Runnable ended = () -> {
            running = Optional.empty();
            onEnd.run();
        };
        if (assessed.correction() instanceof Correction.Unavailable lack) {
            Messages.show(TITLE, "Only video that can be corrected can be swept. " + lack.reason());
        } else if (assessed.fieldStopMoved()) {
            Messages.show(TITLE, SweepRun.STOP_MOVED);
        } else {
            frame.source()
                    .playback()
                    .ifPresentOrElse(
                            playback -> startInFile(frame.source(), playback, assessed, ended),
                            () -> startLive(frame, assessed, ended));
        }
    }

    @Override
    public void stop() {
        running.ifPresent(it -> it.stop().run());
    }

    private void startLive(Frame frame, AssessedFrame assessed, Runnable ended) {
        LiveSweep sweep = LiveSweep.start(ProcedureRoom.getDefault(), frame, assessed, Instant.now(), Home.folder());
        List<Subscription> listeners = List.of(
                SharedFeed.getDefault().listen(signal -> sweep.record(signal, Selection.present())),
                SharedFeed.getDefault().listen(sweep::follow));
        running = Optional.of(new Running(() -> bannerOf(sweep.coaching()), sweep::stop));
        sweep.whenEnded(() -> EventQueue.invokeLater(() -> {
            listeners.forEach(Subscription::close);
            ended.run();
            measure(sweep::footage, 0.3);
        }));
    }

    /** The two presses only mark the stretch. It is then read with every frame, however the player skipped. */
    private void startInFile(Source source, Playback playback, AssessedFrame assessed, Runnable ended) {
        Capture capture = ProcedureRoom.getDefault().capture(assessed);
        if (hasPlayedThrough(playback)) {
            measure(Stretch.of(source, Duration.ZERO, Optional.empty()), capture);
            return;
        }
        Duration from = playback.position();
        var over = new CompletableFuture<Boolean>();
        playback.setPaused(false);
        Subscription listener = SharedFeed.getDefault().listen(signal -> {
            boolean same = signal.origin().equals(Optional.of(source));
            if (!same || hasPlayedThrough(playback)) {
                over.complete(same);
            }
        });
        running = Optional.of(new Running(
                () -> new Banner(Tone.PASS, HEADLINE, "Press Sweep again where the withdrawal ends."),
                () -> over.complete(true)));
        over.minimalCompletionStage()
                .thenAcceptAsync(
                        wanted -> {
                            listener.close();
                            playback.setPaused(true);
                            ended.run();
                            if (wanted) {
                                measure(Stretch.of(source, from, Optional.of(playback.position())), capture);
                            }
                        },
                        EventQueue::invokeLater);
    }

    private static boolean hasPlayedThrough(Playback playback) {
        return playback.paused() && playback.length().minus(playback.position()).compareTo(LAST_FRAME) <= 0;
    }

    private static Banner bannerOf(Coaching coaching) {
        Coaching.Advice advice = coaching.advice();
        Tone tone = switch (advice) {
            case LOST -> Tone.FAIL;
            case TOO_CLOSE, TOO_FAST -> Tone.WARN;
            case TOO_LITTLE_TRAVEL -> Tone.NEUTRAL;
            case ENOUGH -> Tone.PASS;
        };
        int filled = (int) (5 * Math.max(0, Math.min(1, coaching.progress())));
        return new Banner(tone, HEADLINE + " " + "●".repeat(filled) + "○".repeat(5 - filled), advice.words());
    }

    private static void measure(Stretch stretch, Capture capture) {
        measure(progress -> Footage.of(stretch, capture, progress), 0.6);
    }

    /** @param share of the whole job that getting the footage takes */
    private static void measure(Jobs.Job<Footage> footage, double share) {
        Jobs.run(
                TITLE,
                progress -> new SweepSession(
                        FiledSweep.of(
                                footage.run(progress.part(0, share)),
                                ProcedureRoom.getDefault(),
                                Casebook.getDefault(),
                                StillFrames.getDefault(),
                                progress.part(share, 1)),
                        Optional.empty()),
                SweepWindow::show);
    }
}
