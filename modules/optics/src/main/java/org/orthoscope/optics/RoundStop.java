package org.orthoscope.optics;

import java.util.Optional;

/**
 * The round field stop of a rigid telescope, as a frame shows it. It is a circle once the pixels are made square.
 *
 * @param radiusPx in pixel widths
 * @param marginPx the 95% bound on the error of the radius, and on that of the centre in any one direction
 */
public record RoundStop(RawPoint centre, double radiusPx, double marginPx, Optional<Notch> notch) {
    /**
     * The mark in the rim that shows how the telescope is turned.
     *
     * @param angleDeg clockwise from the right
     * @param depth as a share of the radius; negative if it points into the picture
     * @param widthDeg its area over its depth
     */
    public record Notch(double angleDeg, double depth, double widthDeg) {}

    public RoundStop {
        if (!(radiusPx > 0 && marginPx >= 0 && Double.isFinite(radiusPx + marginPx + centre.x() + centre.y()))) {
            throw new IllegalArgumentException("A round stop needs a finite centre, radius and margin");
        }
    }
}
