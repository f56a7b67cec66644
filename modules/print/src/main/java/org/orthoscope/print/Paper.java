package org.orthoscope.print;

import java.util.Locale;
import java.util.Set;

/** A size of paper. */
public enum Paper {
    A4(210, 297),
    LETTER(215.9, 279.4);

    private final double widthMm;
    private final double heightMm;

    Paper(double widthMm, double heightMm) {
        this.widthMm = widthMm;
        this.heightMm = heightMm;
    }

    /** The size that is usual in a country. */
    public static Paper of(Locale locale) {
        return Set.of("US", "CA", "MX").contains(locale.getCountry()) ? LETTER : A4;
    }

    public double widthMm() {
        return widthMm;
    }

    public double heightMm() {
        return heightMm;
    }
}
