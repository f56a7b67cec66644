package org.orthoscope.casebook;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * How a snapshot or a recording was taken.
 *
 * @param uid the same for every delivery of it
 * @param serial the scope's
 * @param cautions one line each
 */
public record Taking(
        UUID uid,
        Instant at,
        Optional<String> serial,
        Optional<CalibrationKey> calibration,
        boolean simulated,
        List<String> cautions) {

    /** With the time, since in another registry the same number is another calibration. */
    public record CalibrationKey(long id, Instant savedAt) {}

    public Taking {
        at = at.truncatedTo(ChronoUnit.MILLIS);
        cautions = List.copyOf(cautions);
    }
}
