package org.orthoscope.registry;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;

/**
 * An endoscope, as the registry knew it when it was read.
 *
 * @param simulated whether it exists only in the simulator; its calibrations then never apply to real video
 * @param revision changes with each edit of the details, so that an edit of a stale copy can be refused
 * @param activeCalibrations at most one for each capture mode, newest first
 */
public record Scope(
        ScopeDetails details, boolean simulated, long revision, List<CalibrationRecord> activeCalibrations) {
    /** Whether a scope is available for procedures. */
    public enum Status {
        IN_SERVICE,
        IN_REPAIR,
        RETIRED;

        /** Reads a status in any letter case, with spaces, hyphens or underscores. */
        public static Status parse(String typed) throws UnusableInput {
            String name = Names.key(typed).replaceAll("[\\h_-]+", "_");
            return Stream.of(values())
                    .filter(status -> status.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new UnusableInput(
                            "The status is \"" + typed + "\". Write \"in service\", \"in repair\" or \"retired\"."));
        }

        /** The words shown to users, such as "in service". */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Scope {
        activeCalibrations = List.copyOf(activeCalibrations);
    }

    public String serial() {
        return details.serial();
    }

    public String model() {
        return details.model();
    }

    public Status status() {
        return details.status();
    }

    /** The active calibration for exactly this mode. No other mode's ever stands in for it. */
    public Optional<CalibrationRecord> calibrationFor(CaptureMode mode) {
        return activeCalibrations.stream()
                .filter(calibration -> calibration.mode().matches(mode))
                .findFirst();
    }

    public boolean uses(CalibrationRecord calibration) {
        return activeCalibrations.stream().anyMatch(active -> active.id() == calibration.id());
    }

    /** One of its calibrations in a word or two, such as "active, due", "replaced" or "revoked". */
    public String stateOf(CalibrationRecord calibration, Instant now) {
        if (calibration.revocation().isPresent()) {
            return "revoked";
        }
        return uses(calibration) ? "active, " + calibration.readiness(now).word() : "replaced";
    }

    /** A scope that is in repair or retired can wait. */
    public boolean needsCalibration(Instant now) {
        return status() == Status.IN_SERVICE && readiness(now) != Readiness.READY;
    }

    /** That of the active calibration that is furthest gone. */
    public Readiness readiness(Instant now) {
        return activeCalibrations.stream()
                .map(calibration -> calibration.readiness(now))
                .max(Comparator.naturalOrder())
                .orElse(Readiness.UNCALIBRATED);
    }

    /** When the first of the active calibrations falls due. */
    public Optional<Instant> dueAt() {
        return activeCalibrations.stream()
                .map(calibration -> calibration.expiry().dueAt())
                .min(Comparator.naturalOrder());
    }
}
