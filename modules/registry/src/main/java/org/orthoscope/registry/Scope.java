package org.orthoscope.registry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.optics.FrameSize;

/**
 * An endoscope, as the registry knew it when it was read.
 *
 * @param serial as it was first entered, less surrounding spaces
 * @param model empty if unknown
 * @param simulated whether it exists only in the simulator; its calibrations then never apply to real video
 * @param activeCalibrations the newest for each frame size, newest first
 */
public record Scope(
        String serial, String model, Status status, boolean simulated, List<CalibrationRecord> activeCalibrations) {
    /** Whether a scope is available for procedures. */
    public enum Status {
        IN_SERVICE,
        IN_REPAIR,
        RETIRED;

        /** The words shown to users, such as "in service". */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Scope {
        activeCalibrations = List.copyOf(activeCalibrations);
    }

    /** The active calibration for frames of exactly this size. */
    public Optional<CalibrationRecord> calibrationFor(FrameSize size) {
        return activeCalibrations.stream()
                .filter(calibration -> calibration.frameSize().equals(size))
                .findFirst();
    }
}
