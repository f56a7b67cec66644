package org.orthoscope.live.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.live.ui.Correction.Ready;
import org.orthoscope.live.ui.Correction.Unavailable;
import org.orthoscope.live.ui.LiveView.State;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** Turns a signal into what the window shows. Every picture gets a banner that says whether it is corrected. */
final class Viewer {
    private static final Banner STILL = new Banner(Tone.NEUTRAL, "STILL PICTURE", "From a file, not live.");
    private static final Banner RAW = new Banner(Tone.WARN, "UNCORRECTED", "As the scope delivers it.");

    private final Corrections corrections;
    private final FrameRate rate = new FrameRate();

    Viewer(Corrections corrections) {
        this.corrections = corrections;
    }

    synchronized LiveView view(Signal signal, Optional<Scope> scope, Mode mode) {
        String serial = scope.map(known -> "Scope " + known.serial() + (known.simulated() ? " (simulated)" : ""))
                .orElse("No scope selected");
        if (!(signal instanceof Frame frame)) {
            rate.reset();
            return new LiveView(
                    List.of(Scene.without(signal, "Select a scope on the left, and choose a source above.")),
                    false,
                    serial,
                    onRecord(scope),
                    "No video");
        }
        rate.count(frame.receivedNanos());
        String video = frame.picture().size() + " · " + (frame.source().still() ? "still" : rate.words());
        Correction correction = corrections.forFrame(frame, scope);
        if (correction instanceof Ready ready) {
            return new LiveView(scenes(frame, ready, mode), true, serial, stateOf(ready.calibration()), video);
        }
        var lack = (Unavailable) correction;
        Scene raw = scene(frame, frame.picture(), new Banner(Tone.FAIL, "UNCORRECTED", lack.reason()), Overlay.NONE);
        return new LiveView(List.of(raw), false, serial, new State(Tone.FAIL, lack.state()), video);
    }

    private static List<Scene> scenes(Frame frame, Ready ready, Mode mode) {
        return switch (mode) {
            case CORRECTED -> List.of(corrected(frame, ready));
            case RAW -> List.of(raw(frame, ready));
            case SIDE_BY_SIDE -> List.of(raw(frame, ready), corrected(frame, ready));
        };
    }

    private static Scene raw(Frame frame, Ready ready) {
        return scene(frame, frame.picture(), RAW, ready.rawOutline());
    }

    private static Scene corrected(Frame frame, Ready ready) {
        Calibration calibration = ready.calibration();
        String trust =
                calibration.trusted().isEmpty() ? "No part of it is trusted." : "Trusted inside the dashed line.";
        var banner = new Banner(Tone.of(calibration.verdict()), "CORRECTED", trust);
        return scene(frame, ready.table().correct(frame.picture()), banner, ready.correctedOutline());
    }

    private static Scene scene(Frame frame, Picture picture, Banner correction, Overlay overlay) {
        List<Banner> banners = new ArrayList<>(List.of(correction));
        if (frame.source().simulated()) {
            banners.add(Banner.SIMULATED);
        }
        if (frame.source().still()) {
            banners.add(STILL);
        }
        return Scene.of(picture, banners, overlay);
    }

    private static State stateOf(Calibration calibration) {
        Verdict verdict = calibration.verdict();
        return new State(Tone.of(verdict), verdict == Verdict.PASS ? "Calibrated" : "Calibrated, with warnings");
    }

    /** With no frame, nobody knows yet whether a calibration will apply, so this is never the colour of a pass. */
    private static State onRecord(Optional<Scope> scope) {
        return new State(
                Tone.NEUTRAL,
                scope.flatMap(known -> known.activeCalibrations().stream().findFirst())
                        .map(newest -> "Last calibrated for " + newest.frameSize())
                        .orElse("No calibration"));
    }
}
