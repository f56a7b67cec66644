package org.orthoscope.optics;

/**
 * The one-sided distortion of a lens whose elements are not quite on one axis, in Brown's form: an offset d from the
 * centre moves by |d|² p + 2 (p · d) d, where p = (x, y) is in units of 1 / pixel.
 */
public record Decentring(double x, double y) {
    public static final Decentring NONE = new Decentring(0, 0);

    /** While |p| |d| stays below this, the shift changes by less than half of any step, so it cannot fold. */
    private static final double REACH = 1 / 12.0;

    public Decentring {
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("Decentring must be finite");
        }
    }

    /** The horizontal shift of the offset (dx, dy). */
    public double shiftX(double dx, double dy) {
        return damping(dx, dy) * ((dx * dx + dy * dy) * x + 2 * (x * dx + y * dy) * dx);
    }

    /** The vertical shift of the offset (dx, dy). */
    public double shiftY(double dx, double dy) {
        return damping(dx, dy) * ((dx * dx + dy * dy) * y + 2 * (x * dx + y * dy) * dy);
    }

    /** 1 within any real frame; far outside it, stops the shift from growing. */
    private double damping(double dx, double dy) {
        double squared = (x * x + y * y) * (dx * dx + dy * dy);
        return squared <= REACH * REACH ? 1 : REACH * REACH / squared;
    }
}
