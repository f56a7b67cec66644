package org.orthoscope.registry;

import java.time.Instant;
import java.util.Optional;

/** One examination, to which snapshots belong. */
public record Procedure(long id, Instant startedAt, Optional<String> patientId, String operator) {
    /** Leaves the patient out, so that no log can show who it was. */
    @Override
    public String toString() {
        return "Procedure " + id;
    }
}
