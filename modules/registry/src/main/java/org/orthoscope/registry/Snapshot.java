package org.orthoscope.registry;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a list shows of a kept frame. {@link Procedures#picture} gives the raw frame itself.
 *
 * @param calibrationId the calibration that applied to the frame, for {@link Registry#calibration}
 * @param cautions what the user was warned of when the frame was taken, one line each
 */
public record Snapshot(
        long id,
        long procedureId,
        Instant takenAt,
        Optional<String> serial,
        OptionalLong calibrationId,
        boolean simulated,
        List<String> cautions) {
    public Snapshot {
        cautions = List.copyOf(cautions);
    }
}
