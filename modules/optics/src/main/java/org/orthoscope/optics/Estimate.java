package org.orthoscope.optics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * A value with its uncertainty.
 *
 * @param margin half the width of the 95% interval; infinite where nothing is known of it
 */
public record Estimate(double value, double margin) {
    public Estimate {
        if (!Double.isFinite(value) || !(margin >= 0)) {
            throw new IllegalArgumentException("Not an estimate: " + value + " ± " + margin);
        }
    }

    /** Such as "118.2 ± 0.4°": the margin rounded up to two digits at most, and the value to the same place. */
    public String format(String unit) {
        if (Double.isInfinite(margin)) {
            return String.format(Locale.ROOT, "%.1f%s (uncertainty unknown)", value, unit);
        }
        double shown = Math.max(margin, 1e-4);
        int exponent = (int) Math.floor(Math.log10(shown));
        int places = Math.max(0, shown / Math.pow(10, exponent) < 3 ? 1 - exponent : -exponent);
        return BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± "
                + BigDecimal.valueOf(shown)
                        .setScale(places, RoundingMode.CEILING)
                        .toPlainString() + unit;
    }
}
