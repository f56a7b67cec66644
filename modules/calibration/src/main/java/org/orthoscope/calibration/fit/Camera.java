package org.orthoscope.calibration.fit;

import java.util.List;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * A lens while it is being fitted. A raw point at (x, y) from the centre looks along (x, y, {@link Depth}).
 * Lengths are in units of the field's reach, which keeps every parameter near 1 or below.
 */
final class Camera {
    /** A ray is x, y, the depth, and its derivative by the squared radius. */
    static final int RAY = 4;

    private final double unitPx;
    private final RawPoint centre;
    private final double aspect;
    private final Decentring decentring;
    private final Depth depth;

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
        depth = new Depth(values);
    }

    /** Writes the ray of a raw point, from {@code out[at]} on. */
    void ray(RawPoint raw, double[] out, int at) {
        double dx = raw.x() - centre.x();
        double dy = (raw.y() - centre.y()) * aspect;
        double x = (dx + decentring.shiftX(dx, dy)) / unitPx;
        double y = (dy + decentring.shiftY(dx, dy)) / unitPx;
        out[at] = x;
        out[at + 1] = y;
        depth.write(x * x + y * y, out, at + 2);
    }

    /**
     * Writes how far the point of the i-th ray lies from the image of the i-th place, in raw pixels, as the i-th pair.
     * This is one Newton step towards that image: exact to second order, and needing no inverse of the curve.
     */
    static void miss(double[] rays, double[] places, int i, double unitPx, double aspect, double[] out) {
        double x = rays[RAY * i];
        double y = rays[RAY * i + 1];
        double slope = 2 * rays[RAY * i + 3];
        double towardsX = places[3 * i];
        double towardsY = places[3 * i + 1];
        double towardsZ = places[3 * i + 2];
        double errorX = x * towardsZ - rays[RAY * i + 2] * towardsX;
        double errorY = y * towardsZ - rays[RAY * i + 2] * towardsY;
        double xx = towardsZ - towardsX * slope * x;
        double xy = -towardsX * slope * y;
        double yx = -towardsY * slope * x;
        double yy = towardsZ - towardsY * slope * y;
        double toPixels = unitPx / (xx * yy - xy * yx);
        out[2 * i] = (yy * errorX - xy * errorY) * toPixels;
        out[2 * i + 1] = (xx * errorY - yx * errorX) * toPixels / aspect;
    }

    /** How far each raw point lies from the image of its place: x and then y, in raw pixels. */
    double[] misses(List<RawPoint> points, double[] places) {
        double[] rays = new double[RAY * points.size()];
        double[] misses = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            ray(points.get(i), rays, RAY * i);
            miss(rays, places, i, unitPx, aspect, misses);
        }
        return misses;
    }

    /** The direction that a raw point looks in, with z not yet multiplied by the focal length. */
    double[] direction(RawPoint raw) {
        double[] ray = new double[RAY];
        ray(raw, ray, 0);
        return ray;
    }

    /** The radius of a raw point in square pixels. */
    double radiusPx(RawPoint raw) {
        double[] direction = direction(raw);
        return unitPx * Math.sqrt(direction[0] * direction[0] + direction[1] * direction[1]);
    }

    /** The finished lens, which follows the fit out to the radius that was measured, and its trend to the field's edge. */
    Lens lens(double measuredPx, RawPoint middle) {
        double limitPx = Math.max(measuredPx, unitPx + radiusPx(middle));
        double[] curve = Continuation.of(depth, measuredPx / unitPx, limitPx / unitPx);
        return new Lens(centre, aspect, decentring, new RadialCurve(RadialCurve.Form.DIVISION, unitPx, curve, limitPx));
    }
}
