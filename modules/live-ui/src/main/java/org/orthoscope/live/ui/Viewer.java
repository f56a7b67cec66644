package org.orthoscope.live.ui;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.RecentFrames;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.Standing;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Times;
import org.orthoscope.room.FrameBanners;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** Turns a signal into what the window shows. */
final class Viewer {
    private static final Banner STILL = new Banner(Tone.NEUTRAL, "STILL PICTURE", "From a file, not live.");
    private static final Banner PLAYBACK = new Banner(Tone.WARN, "PLAYBACK", "Not live.");
    private static final Banner FROZEN = new Banner(Tone.WARN, "FROZEN", "Not live.");
    private static final Banner LOST = new Banner(Tone.FAIL, "NO SIGNAL", "");

    private static final Banner LATE = new Banner(Tone.FAIL, "LATE PICTURE", "It lags behind the scope.");

    /** A hand that steers by the picture overshoots from about this delay on. */
    private static final long LATE_NANOS = 250_000_000;

    /** Long enough to read. */
    private static final long LATE_SHOWN_NANOS = 1_000_000_000;

    private static final Banner UNDRAWN = new Banner(Tone.FAIL, "NO PICTURE", "");
    private static final Logger LOG = Logger.getLogger(Viewer.class.getName());

    private final FeedAssessor assessor;
    private final RecentFrames<LiveView.Shown> recent = new RecentFrames<>();
    private final Look look;
    private final Renderer renderer;
    private final AtomicReference<LiveView.@Nullable Shown> frozen = new AtomicReference<>();

    private List<Object> recentOptics = List.of();
    private boolean faultLogged;
    private long lateUntilNanos = System.nanoTime();

    Viewer(FeedAssessor assessor, Look look, Corrector corrector) {
        this.assessor = assessor;
        this.look = look;
        renderer = new Renderer(look, corrector);
    }

    /** Holds a frame until {@link #thaw}, or until its scope, its calibration or the source is no longer the one in use. */
    void freeze(LiveView.Shown shown) {
        frozen.set(shown);
    }

    void thaw() {
        frozen.set(null);
    }

    Optional<LiveView.Shown> frozen() {
        return Optional.ofNullable(frozen.get());
    }

    /** The frame to freeze in place of the one on show: for live video, the sharpest of the last half second. */
    LiveView.Shown sharpestNear(LiveView.Shown shown) {
        return recent.sharpest()
                .filter(best -> shown.frame().source().live() && opticsOf(best).equals(opticsOf(shown)))
                .orElse(shown);
    }

    /** One thread at a time may call it. */
    LiveView view(Signal signal, Setup setup, Instant now, Sheets sheets) {
        String serial = setup.scope().map(Viewer::nameOf).orElse("No scope selected");
        try {
            return view(signal, setup, now, serial, sheets);
        } catch (RuntimeException | OutOfMemoryError e) {
            // Left to end the delivery, this would leave the last picture on screen as if it were live.
            if (!faultLogged) {
                faultLogged = true;
                LOG.log(Level.INFO, "A frame could not be drawn", e);
            }
            return without(
                    Scene.empty(List.of(UNDRAWN), "This frame cannot be shown. Choose another source or size."),
                    serial,
                    setup);
        }
    }

    private static LiveView without(Scene nothing, String serial, Setup setup) {
        return new LiveView(List.of(nothing), Mode.RAW, Optional.empty(), false, serial, onRecord(setup.scope()));
    }

    private LiveView view(Signal signal, Setup setup, Instant now, String serial, Sheets sheets) {
        LiveView.Shown held = frozen.get();
        if (held != null
                && signal.origin().equals(Optional.of(held.frame().source()))
                && opticsOf(held).equals(opticsOf(assess(held.frame(), setup, now)))) {
            return view(held, signal instanceof Signal.Lost ? List.of(FROZEN, LOST) : List.of(FROZEN), serial, sheets);
        }
        frozen.compareAndSet(held, null);
        if (signal instanceof Frame frame) {
            LiveView.Shown shown = assess(frame, setup, now);
            remember(shown);
            LiveView view = view(shown, List.of(), serial, sheets);
            return isLate(frame) ? view.with(LATE) : view;
        }
        recent.clear();
        return without(Scene.without(signal, "Select a scope on the left, and choose a source above."), serial, setup);
    }

    /** Asked once the frame is drawn, so that a slow computer counts as well as a slow driver. */
    private boolean isLate(Frame frame) {
        long now = System.nanoTime();
        if (now - frame.receivedNanos() > LATE_NANOS && frame.source().live()) {
            lateUntilNanos = now + LATE_SHOWN_NANOS;
        }
        return frame.source().live() && lateUntilNanos - now > 0;
    }

    private LiveView.Shown assess(Frame frame, Setup setup, Instant now) {
        return new LiveView.Shown(frame, assessor.assess(frame, setup, now), Optional.empty());
    }

    private void remember(LiveView.Shown shown) {
        if (!opticsOf(shown).equals(recentOptics)) {
            recentOptics = opticsOf(shown);
            recent.clear();
        }
        if (shown.frame().source().live()) {
            recent.add(shown, shown.frame().picture(), shown.frame().receivedNanos());
        }
    }

    /** What must be the same for one frame to stand in for another. */
    private static List<Object> opticsOf(LiveView.Shown shown) {
        AssessedFrame frame = shown.assessed();
        return List.of(
                shown.frame().source(),
                frame.scope().map(Scope::serial),
                frame.record().map(CalibrationRecord::id),
                frame.calibration().isPresent());
    }

    private LiveView view(LiveView.Shown shown, List<Banner> freezing, String selected, Sheets sheets) {
        AssessedFrame frame = shown.assessed();
        Mode mode = frame.calibration().isPresent() ? look.mode() : Mode.RAW;
        List<Scene> scenes;
        LiveView.State state;
        if (frame.correction() instanceof Correction.Unavailable lack) {
            Banner banner = FrameBanners.uncorrected(lack);
            scenes = List.of(renderer.asItIs(frame.raw(), banner, sheets));
            state = new LiveView.State(banner.tone(), lack.state(), lack.reason());
        } else {
            scenes = renderer.scenes(frame.raw(), (Correction.Ready) frame.correction(), mode, sheets);
            state = stateOf(frame);
        }
        for (Banner banner : notes(shown, freezing)) {
            scenes = scenes.stream().map(scene -> scene.with(banner)).toList();
        }
        String serial = frame.origin() instanceof Origin.Replay
                ? frame.scope().map(Viewer::nameOf).orElse("Recorded with no scope")
                : selected;
        return new LiveView(scenes, mode, Optional.of(shown), !freezing.isEmpty(), serial, state);
    }

    private static String nameOf(Scope scope) {
        return "Scope " + scope.serial() + (scope.simulated() ? " (simulated)" : "");
    }

    private static LiveView.State stateOf(AssessedFrame frame) {
        Optional<Caution.Kind> lapsed = frame.record().stream()
                .flatMap(record -> Standing.of(record, frame.takenAt()).stream())
                .map(Caution::kind)
                .findFirst();
        if (lapsed.isPresent()) {
            String headline = lapsed.get().headline();
            return new LiveView.State(
                    lapsed.get().isGrave() ? Tone.FAIL : Tone.WARN,
                    headline.charAt(0) + headline.substring(1).toLowerCase(Locale.ROOT),
                    "");
        }
        Calibration calibration = frame.calibration().orElseThrow();
        return new LiveView.State(
                Tone.of(calibration.verdict()),
                calibration.verdict() == Verdict.PASS ? "Calibrated" : "Calibrated, with warnings",
                String.join(" ", calibration.reasons()));
    }

    private static List<Banner> notes(LiveView.Shown shown, List<Banner> freezing) {
        Source source = shown.frame().source();
        List<Banner> notes = new ArrayList<>(freezing);
        if (source.simulated()) {
            notes.add(Banner.SIMULATED);
        }
        if (shown.assessed().origin() instanceof Origin.Replay replay) {
            notes.add(new Banner(
                    Tone.WARN,
                    PLAYBACK.headline(),
                    "Recording " + replay.recording().number() + " of "
                            + Times.minute(replay.recording().taking().at()) + ". Not live."));
        } else if (!source.live()) {
            notes.add(source.still() ? STILL : PLAYBACK);
        }
        notes.addAll(FrameBanners.cautions(shown.assessed()));
        return notes;
    }

    /** With no frame, nobody knows yet whether a calibration will apply, so this is never the colour of a pass. */
    private static LiveView.State onRecord(Optional<Scope> scope) {
        return new LiveView.State(
                Tone.NEUTRAL,
                scope.flatMap(known -> known.activeCalibrations().stream().findFirst())
                        .map(newest -> "Last calibrated for " + newest.frameSize())
                        .orElse("No calibration"),
                "");
    }
}
