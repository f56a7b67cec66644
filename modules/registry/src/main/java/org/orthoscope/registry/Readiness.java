package org.orthoscope.registry;

import java.util.Locale;

/** Whether a calibration is still within the clinic's schedule, from best to worst. */
public enum Readiness {
    READY,
    /** Its interval has passed, or its scope has been repaired since. */
    DUE,
    /** It has been due for longer than the clinic allows. */
    OVERDUE,
    /** Said only of a scope: it has no active calibration. */
    UNCALIBRATED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
