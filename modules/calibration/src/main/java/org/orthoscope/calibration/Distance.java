package org.orthoscope.calibration;

/**
 * How far the target was from the scope, along the optical axis.
 *
 * @param fromTip whether it was measured from the scope's tip, as a ruler does, or from the projection centre
 */
public record Distance(double mm, boolean fromTip) {
    public Distance {
        if (!(mm > 0 && Double.isFinite(mm))) {
            throw new IllegalArgumentException("The distance must be a positive number of millimetres");
        }
    }
}
