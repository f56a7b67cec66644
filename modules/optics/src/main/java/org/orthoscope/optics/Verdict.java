package org.orthoscope.optics;

import java.util.Locale;

/** Whether a calibration may be used, from best to worst. */
public enum Verdict {
    /** Within the stated tolerance over most of the view. */
    PASS,
    /** Usable within its trusted area, with the reservations that its reasons give. */
    WARN,
    /** Not usable. No calibration comes of it. */
    FAIL;

    /** The word used in files and on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
