package org.orthoscope.optics;

/** A position in the frame as the scope delivers it, in its pixels. */
public record RawPoint(double x, double y) {
    public double distanceTo(RawPoint other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public RawPoint plus(double dx, double dy) {
        return new RawPoint(x + dx, y + dy);
    }
}
