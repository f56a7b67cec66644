package org.orthoscope.registry;

import java.time.Instant;

/**
 * When a calibration lapses.
 *
 * @param repaired whether its scope has been repaired since it was made
 */
public record Expiry(Instant dueAt, Instant overdueAt, boolean repaired) {
    /** A repair counts even at a station whose clock has not yet reached it. */
    public Readiness readiness(Instant now) {
        if (!now.isBefore(overdueAt)) {
            return Readiness.OVERDUE;
        }
        return repaired || !now.isBefore(dueAt) ? Readiness.DUE : Readiness.READY;
    }
}
