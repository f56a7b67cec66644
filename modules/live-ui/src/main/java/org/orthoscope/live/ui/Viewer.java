package org.orthoscope.live.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** Turns a signal into what the window shows. */
final class Viewer {
    private static final Banner STILL = new Banner(Tone.NEUTRAL, "STILL PICTURE", "From a file, not live.");
    private static final Banner PLAYBACK = new Banner(Tone.WARN, "PLAYBACK", "Not live.");
    private static final Banner FROZEN = new Banner(Tone.WARN, "FROZEN", "Not live.");
    private static final Banner LOST = new Banner(Tone.FAIL, "NO SIGNAL", "");

    private static final Banner UNDRAWN = new Banner(Tone.FAIL, "NO PICTURE", "");
    private static final Logger LOG = Logger.getLogger(Viewer.class.getName());

    private final Corrections corrections;
    private final Look look;
    private final Renderer renderer;
    private final AtomicReference<LiveView.@Nullable Shown> frozen = new AtomicReference<>();

    private boolean faultLogged;

    Viewer(Corrections corrections, Look look, Corrector corrector) {
        this.corrections = corrections;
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

    /** One thread at a time may call it. */
    LiveView view(Signal signal, Situation situation, Sheets sheets) {
        String serial = situation
                .scope()
                .map(known -> "Scope " + known.serial() + (known.simulated() ? " (simulated)" : ""))
                .orElse("No scope selected");
        try {
            return view(signal, situation, serial, sheets);
        } catch (RuntimeException | OutOfMemoryError e) {
            // Left to end the delivery, this would leave the last picture on screen as if it were live.
            if (!faultLogged) {
                faultLogged = true;
                LOG.log(Level.INFO, "A frame could not be drawn", e);
            }
            return without(
                    Scene.empty(List.of(UNDRAWN), "This frame cannot be shown. Choose another source or size."),
                    serial,
                    situation);
        }
    }

    private static LiveView without(Scene nothing, String serial, Situation situation) {
        return new LiveView(List.of(nothing), Mode.RAW, Optional.empty(), false, serial, onRecord(situation.scope()));
    }

    private LiveView view(Signal signal, Situation situation, String serial, Sheets sheets) {
        LiveView.Shown held = frozen.get();
        if (held != null && stillHolds(held, signal, situation)) {
            return view(
                    held,
                    signal instanceof Signal.Lost ? List.of(FROZEN, LOST) : List.of(FROZEN),
                    serial,
                    situation,
                    sheets);
        }
        frozen.compareAndSet(held, null);
        if (signal instanceof Frame frame) {
            return view(assess(frame, situation), List.of(), serial, situation, sheets);
        }
        return without(
                Scene.without(signal, "Select a scope on the left, and choose a source above."), serial, situation);
    }

    private boolean stillHolds(LiveView.Shown held, Signal signal, Situation situation) {
        return signal.origin().equals(Optional.of(held.frame().source()))
                && held.facts()
                        .scope()
                        .map(Scope::serial)
                        .equals(scopeOf(held.frame(), situation).map(Scope::serial))
                && idOf(held.correction()).equals(idOf(corrections.forFrame(held.frame(), situation.scope())));
    }

    private static OptionalLong idOf(Correction correction) {
        return correction instanceof Correction.Ready ready
                ? OptionalLong.of(ready.record().id())
                : OptionalLong.empty();
    }

    /** A simulated frame never goes on a real scope's record, nor the other way round. */
    private static Optional<Scope> scopeOf(Frame frame, Situation situation) {
        return situation
                .scope()
                .filter(scope -> scope.simulated() == frame.source().simulated());
    }

    private LiveView.Shown assess(Frame frame, Situation situation) {
        Correction correction = corrections.forFrame(frame, situation.scope());
        Optional<Correction.Ready> applied =
                correction instanceof Correction.Ready ready ? Optional.of(ready) : Optional.empty();
        var facts = new FrozenFrame(
                frame.picture(),
                situation.now(),
                scopeOf(frame, situation),
                applied.map(it -> new FrozenFrame.Applied(it.record(), it.calibration())),
                frame.source().simulated(),
                applied.map(it -> Cautions.of(it, frame, situation)).orElse(List.of()));
        return new LiveView.Shown(frame, facts, correction);
    }

    private LiveView view(
            LiveView.Shown shown, List<Banner> freezing, String serial, Situation situation, Sheets sheets) {
        Picture raw = shown.frame().picture();
        Mode mode = shown.correction() instanceof Correction.Ready ? look.mode() : Mode.RAW;
        List<Scene> scenes;
        LiveView.State state;
        if (shown.correction() instanceof Correction.Ready ready) {
            scenes = renderer.scenes(raw, ready, mode, sheets);
            state = Cautions.stateOf(ready, situation.now());
        } else {
            var lack = (Correction.Unavailable) shown.correction();
            scenes = List.of(renderer.asItIs(raw, lack.banner(), sheets));
            state = new LiveView.State(
                    lack.banner().tone(), lack.state(), lack.banner().detail());
        }
        for (Banner banner : notes(shown, freezing)) {
            scenes = scenes.stream().map(scene -> scene.with(banner)).toList();
        }
        return new LiveView(scenes, mode, Optional.of(shown), !freezing.isEmpty(), serial, state);
    }

    private static List<Banner> notes(LiveView.Shown shown, List<Banner> freezing) {
        Source source = shown.frame().source();
        List<Banner> notes = new ArrayList<>(freezing);
        if (source.simulated()) {
            notes.add(Banner.SIMULATED);
        }
        if (!source.live()) {
            notes.add(source.still() ? STILL : PLAYBACK);
        }
        notes.addAll(shown.facts().cautions());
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
