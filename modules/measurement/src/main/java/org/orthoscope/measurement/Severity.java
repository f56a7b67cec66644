package org.orthoscope.measurement;

import java.util.Locale;

/** A stenosis in one word. It differs from the {@link Grade} at exactly 50%. */
public enum Severity {
    MILD,
    MODERATE,
    SEVERE;

    /** From the index in whole percent. */
    public static Severity of(int percent) {
        if (percent > 70) {
            return SEVERE;
        }
        return percent >= 50 ? MODERATE : MILD;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
