package org.orthoscope.registry;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * How long the clinic lets a calibration stand.
 *
 * @param intervalDays from a calibration until it is due
 * @param graceDays from then until it is overdue
 */
public record Schedule(int intervalDays, int graceDays) {
    public static final Schedule DEFAULT = new Schedule(180, 14);

    /** When a calibration lapses, given when its scope first came back from repair after it. */
    public Expiry expiryOf(Instant savedAt, Optional<Instant> repairedAt) {
        Instant byAge = savedAt.plus(Duration.ofDays(intervalDays));
        Instant dueAt = repairedAt.filter(byAge::isAfter).orElse(byAge);
        return new Expiry(dueAt, dueAt.plus(Duration.ofDays(graceDays)), repairedAt.isPresent());
    }
}
