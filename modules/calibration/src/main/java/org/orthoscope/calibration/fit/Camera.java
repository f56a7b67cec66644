package org.orthoscope.calibration.fit;

import java.util.Arrays;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * A lens while it is being fitted. A raw point at (x, y) from the centre looks along (x, y, 1 + k₁s² + k₂s⁴ + ...),
 * where s is its radius. Lengths are in units of the field's reach, which keeps every parameter near 1 or below.
 */
final class Camera {
    private final double unitPx;
    private final RawPoint centre;
    private final double aspect;
    private final Decentring decentring;
    private final double[] curve;

    /** What the parameters are measured from. */
    record Anchor(RawPoint middle, double unitPx) {
        static Anchor of(Region field, double aspect) {
            RawPoint middle = field.middle();
            double reachPx = field.corners().stream()
                    .mapToDouble(corner -> Math.hypot(corner.x() - middle.x(), (corner.y() - middle.y()) * aspect))
                    .max()
                    .orElseThrow();
            return new Anchor(middle, reachPx);
        }
    }

    Camera(Anchor anchor, double[] values) {
        unitPx = anchor.unitPx();
        centre = anchor.middle().plus(values[Terms.CENTRE_X] * unitPx, values[Terms.CENTRE_Y] * unitPx);
        aspect = Math.exp(values[Terms.LOG_ASPECT]);
        // A solver's trial step may be wild. It is then rejected for its residuals, not by an exception.
        double x = values[Terms.DECENTRING_X] / unitPx;
        double y = values[Terms.DECENTRING_Y] / unitPx;
        decentring = Double.isFinite(x + y) ? new Decentring(x, y) : Decentring.NONE;
        int end = Terms.SHARED;
        while (end > Terms.CURVE + 1 && values[end - 1] == 0) {
            end--;
        }
        curve = Arrays.copyOfRange(values, Terms.CURVE, end);
    }

    /**
     * Writes how far a raw point lies from the image of a direction, in raw pixels, to {@code out[at]} and the next.
     * This is one Newton step towards that image: exact to second order, and needing no inverse of the curve.
     */
    void miss(RawPoint seen, double towardsX, double towardsY, double towardsZ, double[] out, int at) {
        double dx = seen.x() - centre.x();
        double dy = (seen.y() - centre.y()) * aspect;
        double x = (dx + decentring.shiftX(dx, dy)) / unitPx;
        double y = (dy + decentring.shiftY(dx, dy)) / unitPx;
        double squared = x * x + y * y;
        double depth = 0;
        double slope = 0;
        for (int i = curve.length - 1; i >= 0; i--) {
            slope = slope * squared + 2 * (i + 1) * curve[i];
            depth = (depth + curve[i]) * squared;
        }
        double errorX = x * towardsZ - (1 + depth) * towardsX;
        double errorY = y * towardsZ - (1 + depth) * towardsY;
        double xx = towardsZ - towardsX * slope * x;
        double xy = -towardsX * slope * y;
        double yx = -towardsY * slope * x;
        double yy = towardsZ - towardsY * slope * y;
        double toPixels = unitPx / (xx * yy - xy * yx);
        out[at] = (yy * errorX - xy * errorY) * toPixels;
        out[at + 1] = (xx * errorY - yx * errorX) * toPixels / aspect;
    }

    /** The direction that a raw point looks in, with z not yet multiplied by the focal length. */
    double[] direction(RawPoint raw) {
        double dx = raw.x() - centre.x();
        double dy = (raw.y() - centre.y()) * aspect;
        double x = (dx + decentring.shiftX(dx, dy)) / unitPx;
        double y = (dy + decentring.shiftY(dx, dy)) / unitPx;
        double depth = 0;
        for (int i = curve.length - 1; i >= 0; i--) {
            depth = (depth + curve[i]) * (x * x + y * y);
        }
        return new double[] {x, y, 1 + depth};
    }

    /** The radius of a raw point in square pixels. */
    double radiusPx(RawPoint raw) {
        double[] direction = direction(raw);
        return unitPx * Math.hypot(direction[0], direction[1]);
    }

    /** The finished lens, whose curve follows the fit out to the given radius. */
    Lens lens(double limitPx) {
        return new Lens(centre, aspect, decentring, new RadialCurve(RadialCurve.Form.DIVISION, unitPx, curve, limitPx));
    }
}
