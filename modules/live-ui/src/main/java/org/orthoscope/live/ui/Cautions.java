package org.orthoscope.live.ui;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.Readiness;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Tone;

/** What the user must know beside a correction that applies. */
final class Cautions {
    private static final Banner MOVED = new Banner(
            Tone.FAIL,
            "FIELD STOP MOVED",
            "The correction may be wrong. Check the scope, the zoom and the camera head.");
    private static final Banner OFFLINE =
            new Banner(Tone.WARN, "REGISTRY OUT OF REACH", "Using the last known calibration.");

    private Cautions() {}

    static List<Banner> of(Correction.Ready ready, Frame frame, Situation situation) {
        List<Banner> cautions = new ArrayList<>();
        if (ready.stop().hasMoved(frame)) {
            cautions.add(MOVED);
        }
        boolean repaired = ready.record().expiry().repaired();
        String remedy = (repaired ? "The scope has been repaired. " : "") + "Calibrate it again.";
        Readiness readiness = ready.record().readiness(situation.now());
        if (readiness == Readiness.OVERDUE) {
            cautions.add(new Banner(Tone.FAIL, "CALIBRATION OVERDUE", remedy));
        } else if (readiness == Readiness.DUE) {
            cautions.add(new Banner(Tone.WARN, "CALIBRATION DUE", remedy));
        }
        if (situation.registryOutOfReach()) {
            cautions.add(OFFLINE);
        }
        return cautions;
    }

    static LiveView.State stateOf(Correction.Ready ready, Instant now) {
        Readiness readiness = ready.record().readiness(now);
        if (readiness != Readiness.READY) {
            return new LiveView.State(
                    readiness == Readiness.DUE ? Tone.WARN : Tone.FAIL, "Calibration " + readiness.word(), "");
        }
        Verdict verdict = ready.calibration().verdict();
        return new LiveView.State(
                Tone.of(verdict),
                verdict == Verdict.PASS ? "Calibrated" : "Calibrated, with warnings",
                String.join(" ", ready.calibration().reasons()));
    }
}
