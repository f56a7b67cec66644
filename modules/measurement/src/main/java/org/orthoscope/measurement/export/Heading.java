package org.orthoscope.measurement.export;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Whose measurement a report is, and where it comes from.
 *
 * @param examination the same for every report of one procedure
 * @param record says where the measurement is kept
 * @param calibration says which calibration it used
 * @param alerts reasons not to rely on it that arose after it was made
 */
public record Heading(
        Patient patient,
        String operator,
        UUID examination,
        Instant startedAt,
        Instant takenAt,
        String record,
        String calibration,
        boolean simulated,
        List<String> alerts) {
    /** Any part may be empty. */
    public record Patient(String id, String name, Optional<LocalDate> birthDate) {
        public static final Patient UNKNOWN = new Patient("", "", Optional.empty());

        /** Leaves the patient out, so that no log can show who it was. */
        @Override
        public String toString() {
            return "Patient";
        }
    }

    public Heading {
        alerts = List.copyOf(alerts);
    }
}
