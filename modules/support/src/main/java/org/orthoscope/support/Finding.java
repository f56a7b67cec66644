package org.orthoscope.support;

import java.util.Locale;

/**
 * One line of the doctor's report. It never holds a patient's data.
 *
 * @param remedy empty if all is well
 */
public record Finding(String subject, Health health, String fact, String remedy) {
    /** How much a finding matters. */
    public enum Health {
        OK,
        /** Orthoscope works, but not as well as it could. */
        NOTE,
        FAULT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Finding ok(String subject, String fact) {
        return new Finding(subject, Health.OK, fact, "");
    }

    /** Plain text, to paste into a message to support. */
    public String text() {
        return String.format(Locale.ROOT, "%-6s%s: %s", health.word(), subject, fact)
                + (remedy.isEmpty() ? "" : "\n      " + remedy);
    }
}
