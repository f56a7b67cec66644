package org.orthoscope.registry;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a list shows of a kept frame. {@link Procedures#picture} gives the raw frame itself.
 *
 * @param calibrationId the calibration that applied to the frame, for {@link Registry#calibration}
 */
public record Snapshot(
        long id,
        long procedureId,
        Instant takenAt,
        Optional<String> serial,
        OptionalLong calibrationId,
        boolean simulated) {}
