package org.orthoscope.casebook;

import java.time.Instant;
import java.util.Optional;

/**
 * One thing in a procedure, as a list shows it.
 *
 * @param picture the number of the snapshot or recording that shows it, which for those two is their own
 * @param site where in the body it was taken; may be empty. A measurement has its snapshot's
 * @param serial the scope's
 */
public record Item(
        Kind kind,
        long number,
        long procedure,
        Instant at,
        long picture,
        String site,
        Optional<String> serial,
        boolean simulated) {

    /** Snapshots and recordings are numbered in one series, and measurements in another. */
    public enum Kind {
        SNAPSHOT("Snapshot"),
        RECORDING("Recording"),
        MEASUREMENT("Measurement");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** Such as "Snapshot 12". */
    public String title() {
        return kind.title() + " " + number;
    }

    /** Whether it is the same thing in the same place. In another registry, its number would mean another patient's. */
    public boolean is(Item other) {
        return kind == other.kind && number == other.number && procedure == other.procedure && at.equals(other.at);
    }
}
