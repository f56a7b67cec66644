package org.orthoscope.measurement;

import java.util.function.DoubleSupplier;
import org.locationtech.jts.geom.Coordinate;

/**
 * The plane z = 1 + slopeX x + slopeY y, before a pinhole camera. Lengths in it are in units of its distance along the
 * optical axis.
 */
record Plane(double focalPx, double slopeX, double slopeY) {
    /** The radius that holds 95% of a normal distribution in two dimensions, in standard deviations. */
    private static final double SIGMAS_IN_CONE = 2.448;

    /** A ray that grazes a tilted plane, or misses it, is taken to meet it this far away. */
    private static final double FARTHEST = 10;

    static Plane facing(double focalPx) {
        return new Plane(focalPx, 0, 0);
    }

    /** Tilted further in a random direction, by less than an angle 95 times in 100. */
    Plane tilted(double withinDeg, DoubleSupplier errors) {
        double sigma = Math.tan(Math.toRadians(withinDeg)) / SIGMAS_IN_CONE;
        return new Plane(focalPx, slopeX + sigma * errors.getAsDouble(), slopeY + sigma * errors.getAsDouble());
    }

    /** The z at which the ray through a corrected position meets the plane. */
    double depthAt(Coordinate corrected) {
        return 1 / Math.max(1 / FARTHEST, 1 - (slopeX * corrected.x + slopeY * corrected.y) / focalPx);
    }

    /** Corrected positions as they lie in the plane, seen square on. */
    Coordinate[] lay(Coordinate[] corrected) {
        // Seen along z, the plane is foreshortened along its slope. This stretch undoes that.
        double stretch = 1 / (1 + Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY));
        Coordinate[] laid = new Coordinate[corrected.length];
        for (int i = 0; i < laid.length; i++) {
            double perPixel = depthAt(corrected[i]) / focalPx;
            double x = corrected[i].x * perPixel;
            double y = corrected[i].y * perPixel;
            double extra = stretch * (slopeX * x + slopeY * y);
            laid[i] = new Coordinate(x + extra * slopeX, y + extra * slopeY);
        }
        return laid;
    }
}
