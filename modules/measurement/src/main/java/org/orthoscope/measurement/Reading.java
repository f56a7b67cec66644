package org.orthoscope.measurement;

import java.util.Locale;

/**
 * One result.
 *
 * @param mark the {@link Section#nameOf name} of the line or angle that it is about; otherwise empty
 */
public record Reading(Part part, String mark, Quantity quantity, Interval interval) {
    public String title() {
        if (mark.isEmpty()) {
            return quantity.title();
        }
        return quantity == Quantity.LENGTH_RATIO ? mark + " " + quantity.title() : mark;
    }

    /** To the digits that the interval supports. The index is in whole percent, in which the grades are defined. */
    public Interval.Rounded rounded() {
        return interval.rounded(quantity == Quantity.INDEX ? 0 : interval.places());
    }

    /** Such as "52 mm² (43 to 62)". */
    public String text() {
        Interval.Rounded rounded = rounded();
        String unit = quantity.unit().startsWith("mm") ? " " + quantity.unit() : quantity.unit();
        return rounded.value().toPlainString() + unit + " (" + rounded.low().toPlainString() + " to "
                + rounded.high().toPlainString() + ")";
    }

    /** The largest source of uncertainty with its share, such as "scale, 85%". */
    public String dominantText() {
        Source source = interval.dominant();
        return String.format(Locale.ROOT, "%s, %.0f%%", source.words(), 100 * interval.shareOf(source));
    }
}
