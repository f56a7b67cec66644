package org.orthoscope.registry;

import java.time.Instant;
import java.util.OptionalLong;

/**
 * A saved measurement. It is never edited: a newer one supersedes it.
 *
 * @param json means nothing to the registry
 * @param supersedes the measurement that this one replaces
 * @param superseded whether a newer one had replaced this one when it was read
 * @param calibrationRevoked whether its snapshot's calibration had been revoked when it was read
 */
public record Measurement(
        long id,
        long snapshotId,
        Instant savedAt,
        String operator,
        String json,
        OptionalLong supersedes,
        boolean superseded,
        boolean calibrationRevoked) {}
