package org.orthoscope.casebook;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/**
 * A procedure as its station began it. This travels with everything that is taken in the procedure, so nothing has to ask later whose it is.
 */
public record Opening(UUID uid, Instant startedAt, String operator, Patient patient) {
    public Opening {
        startedAt = startedAt.truncatedTo(ChronoUnit.MILLIS);
    }

    public Opening withPatient(Patient named) {
        return new Opening(uid, startedAt, operator, named);
    }
}
