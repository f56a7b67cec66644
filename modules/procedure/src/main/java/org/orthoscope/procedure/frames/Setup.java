package org.orthoscope.procedure.frames;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Scope;

/**
 * What a station or a command is set to at one moment.
 *
 * @param modeName see {@link CaptureMode#name}
 * @param registryOutOfReach whether the scope is only as last known
 */
public record Setup(Optional<Scope> scope, String modeName, boolean registryOutOfReach) {

    public static Setup of(Scope scope, String modeName) {
        return new Setup(Optional.of(scope), modeName, false);
    }

    /** The scope's active calibrations in this mode, one for each frame size, newest first. */
    public List<CalibrationRecord> calibrations() {
        return scope.stream()
                .flatMap(known -> known.activeCalibrations().stream())
                .filter(each -> Names.same(each.mode().name(), CaptureMode.tidyName(modeName)))
                .toList();
    }

    /** A simulated frame never goes on a real scope's record, nor the other way round. */
    public Optional<Scope> scopeFor(boolean simulated) {
        return scope.filter(known -> known.simulated() == simulated);
    }

    /** The calibration that applies to such frames. No other scope's, mode's or size's ever stands in for it. */
    public Optional<CalibrationRecord> calibrationFor(FrameSize size, boolean simulated) {
        return scopeFor(simulated).flatMap(known -> known.calibrationFor(new CaptureMode(size, modeName)));
    }

    /** Why {@link #calibrationFor} gives none. */
    public Correction.Unavailable lack(FrameSize size, boolean simulated) {
        if (scope.isEmpty()) {
            return new Correction.Unavailable(
                    "No calibration", "No scope is selected. Select one in the Scopes window.");
        }
        if (scopeFor(simulated).isEmpty()) {
            return new Correction.Unavailable(
                    "No calibration for this source",
                    simulated
                            ? "The selected scope is real, but this source is simulated. Choose the scope's source."
                            : "The selected scope is simulated, but this source is real. Select the scope in use.");
        }
        if (scope.get().activeCalibrations().isEmpty()) {
            return new Correction.Unavailable("Not calibrated", "This scope has not been calibrated.");
        }
        var mode = new CaptureMode(size, modeName);
        return new Correction.Unavailable(
                "Not calibrated for " + mode,
                "This picture is " + mode + ", but the scope is calibrated for " + calibratedModes()
                        + ". Change the size or the mode, or calibrate for this one.");
    }

    /** Such as "1920x1080 and 720x576 Near focus". */
    public String calibratedModes() {
        return scope.stream()
                .flatMap(known -> known.activeCalibrations().stream())
                .map(each -> each.mode().toString())
                .collect(Collectors.joining(" and "));
    }
}
