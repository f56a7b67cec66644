package org.orthoscope.simulator;

import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;

/**
 * A lens with known truth. Its formula is not the one that calibration fits, so tests against it include the error of
 * the model.
 *
 * @param projection q in radius = f tan(q θ) / q, with sin for a negative q: above 1 is pincushion, 1 a pinhole, 0.5
 *     stereographic, 0 equidistant, -0.5 equal-area
 */
public record SimulatedLens(
        FrameSize size,
        double focalPx,
        RawPoint centre,
        double pixelAspect,
        double projection,
        Decentring decentring,
        Stop stop) {
    /** The shape of the field stop. */
    public enum Stop {
        NONE,
        ROUND,
        OCTAGON
    }

    /** A lens with square pixels and no stop, a little off centre, that sees the given angle across the frame. */
    public static SimulatedLens of(FrameSize size, double horizontalDeg, double projection) {
        double focalPx = size.width() / 2.0 / radius(Math.toRadians(horizontalDeg / 2), projection);
        RawPoint centre = size.centre().plus(0.011 * size.width(), -0.008 * size.height());
        return new SimulatedLens(size, focalPx, centre, 1, projection, Decentring.NONE, Stop.NONE);
    }

    public SimulatedLens withStop(Stop shape) {
        return new SimulatedLens(size, focalPx, centre, pixelAspect, projection, decentring, shape);
    }

    public SimulatedLens withCentre(RawPoint point) {
        return new SimulatedLens(size, focalPx, point, pixelAspect, projection, decentring, stop);
    }

    public SimulatedLens withPixelAspect(double aspect) {
        return new SimulatedLens(size, focalPx, centre, aspect, projection, decentring, stop);
    }

    public SimulatedLens withDecentring(Decentring amount) {
        return new SimulatedLens(size, focalPx, centre, pixelAspect, projection, amount, stop);
    }

    /** What a perfect correction would make of a raw point. */
    public CorrectedPoint truth(RawPoint raw) {
        Vector ray = ray(raw.x(), raw.y());
        return new CorrectedPoint(focalPx * ray.x() / ray.z(), focalPx * ray.y() / ray.z());
    }

    /** The unit direction that a raw position looks in. */
    Vector ray(double rawX, double rawY) {
        double dx = rawX - centre.x();
        double dy = (rawY - centre.y()) * pixelAspect;
        double x = (dx + decentring.shiftX(dx, dy)) / focalPx;
        double y = (dy + decentring.shiftY(dx, dy)) / focalPx;
        double radius = Math.max(Math.sqrt(x * x + y * y), 1e-12);
        double scaled = radius * projection;
        double angle = projection == 0
                ? radius
                : (projection > 0 ? Math.atan(scaled) : Math.asin(Math.max(-1, scaled))) / projection;
        double sine = Math.sin(angle);
        return new Vector(sine * x / radius, sine * y / radius, Math.cos(angle));
    }

    /** The raw position that looks in a direction. */
    RawPoint locate(Vector direction) {
        double aside = Math.max(Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y()), 1e-12);
        double scale = focalPx * radius(Math.atan2(aside, direction.z()), projection) / aside;
        double dx = scale * direction.x();
        double dy = scale * direction.y();
        // Decentring is small, so undoing it converges fast.
        for (int step = 0; step < (decentring.equals(Decentring.NONE) ? 0 : 30); step++) {
            double x = scale * direction.x() - decentring.shiftX(dx, dy);
            dy = scale * direction.y() - decentring.shiftY(dx, dy);
            dx = x;
        }
        return centre.plus(dx, dy / pixelAspect);
    }

    /** How much of a pixel the field stop leaves open, from 0 to 1. */
    double openness(int x, int y) {
        double dx = Math.abs(x - size.centre().x());
        double dy = Math.abs(y - size.centre().y()) * pixelAspect;
        double half = Math.min(size.width(), size.height() * pixelAspect) / 2;
        double depth = switch (stop) {
            case NONE -> 1;
            case ROUND -> 0.98 * half - Math.sqrt(dx * dx + dy * dy);
            case OCTAGON -> Math.min(0.96 * half - Math.max(dx, dy), (1.5 * half - dx - dy) / Math.sqrt(2));
        };
        return Math.max(0, Math.min(1, depth + 0.5));
    }

    private static double radius(double angle, double projection) {
        if (projection == 0) {
            return angle;
        }
        return (projection > 0 ? Math.tan(projection * angle) : Math.sin(projection * angle)) / projection;
    }
}
