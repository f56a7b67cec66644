package org.orthoscope.guidance.ui;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.StopCheck;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;

/** One calibration of the selected scope, made ready for guidance. Getting one is not for the event thread. */
record Optics(
        CalibrationRecord record,
        Calibration calibration,
        Camera video,
        Camera rendering,
        LookupTable table,
        StopCheck stop) {
    static final FrameSize RENDERING = new FrameSize(256, 256);
    private static final FrameSize VIDEO = new FrameSize(384, 384);

    private static @Nullable Optics last;

    /** Refuses a frame that no calibration applies to, with the reason. */
    static Optics forFrame(Frame frame) throws UnusableInput {
        SelectedScope selection = SelectedScope.getDefault();
        Scope scope = selection.get().orElseThrow(() -> new UnusableInput("Select the scope in the Scopes window."));
        if (frame.source().corrected()) {
            throw new UnusableInput("This video was corrected earlier. Guidance needs the raw video.");
        }
        if (scope.simulated() != frame.source().simulated()) {
            throw new UnusableInput(
                    scope.simulated()
                            ? "The selected scope is simulated, but this source is real."
                            : "The selected scope is real, but this source is simulated.");
        }
        FrameSize size = frame.picture().size();
        return of(selection
                .calibrationFor(size)
                .orElseThrow(() ->
                        new UnusableInput("The selected scope is not calibrated for " + size + " in this mode.")));
    }

    /** For when there is no video: the selected scope's first calibration in the mode in use, if it has a usable one. */
    static Optional<Optics> forSelection() {
        SelectedScope selection = SelectedScope.getDefault();
        Optional<CalibrationRecord> record = selection.get().stream()
                .flatMap(scope -> scope.activeCalibrations().stream())
                .filter(each -> Names.same(each.mode().name(), selection.modeName()))
                .findFirst();
        try {
            return record.isPresent() ? Optional.of(of(record.get())) : Optional.empty();
        } catch (UnusableInput unusable) {
            return Optional.empty();
        }
    }

    private static synchronized Optics of(CalibrationRecord record) throws UnusableInput {
        if (last == null || !last.record.equals(record)) {
            Calibration calibration = SelectedScope.getDefault().load(record);
            Camera video = Camera.of(calibration, VIDEO);
            last = new Optics(
                    record,
                    calibration,
                    video,
                    Camera.of(calibration, RENDERING),
                    LookupTable.of(calibration, video.framing()),
                    new StopCheck(calibration));
        }
        return last;
    }

    /** What the user must know beside a frame that this calibration has corrected. */
    List<Banner> cautions(Frame frame) {
        List<Banner> cautions = new ArrayList<>();
        if (frame.source().simulated()) {
            cautions.add(new Banner(Tone.SIMULATED, Banner.SIMULATED.headline(), ""));
        }
        if (stop.hasMoved(frame.picture())) {
            cautions.add(new Banner(Tone.FAIL, "FIELD STOP MOVED", ""));
        }
        Readiness readiness = record.readiness(Instant.now());
        if (readiness != Readiness.READY) {
            Tone tone = readiness == Readiness.DUE ? Tone.WARN : Tone.FAIL;
            cautions.add(new Banner(tone, "CALIBRATION " + readiness.word().toUpperCase(Locale.ROOT), ""));
        }
        return cautions;
    }
}
