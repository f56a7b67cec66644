package org.orthoscope.optics;

/** A linear map of the plane, which takes (x, y) to (xx x + xy y, yx x + yy y). */
public record Jacobian(double xx, double xy, double yx, double yy) {
    public double x(double x, double y) {
        return xx * x + xy * y;
    }

    public double y(double x, double y) {
        return yx * x + yy * y;
    }

    /** The length of the image of (x, y). */
    public double length(double x, double y) {
        double mappedX = x(x, y);
        double mappedY = y(x, y);
        return Math.sqrt(mappedX * mappedX + mappedY * mappedY);
    }

    public double determinant() {
        return xx * yy - xy * yx;
    }

    public Jacobian transposed() {
        return new Jacobian(xx, yx, xy, yy);
    }

    public Jacobian inverse() {
        return new Jacobian(yy, -xy, -yx, xx).scaled(1 / determinant());
    }

    /** The map that applies the other first, and then this one. */
    public Jacobian times(Jacobian other) {
        return new Jacobian(x(other.xx, other.yx), x(other.xy, other.yy), y(other.xx, other.yx), y(other.xy, other.yy));
    }

    public Jacobian scaled(double factor) {
        return new Jacobian(xx * factor, xy * factor, yx * factor, yy * factor);
    }

    /** The longest semi-axis of the unit circle's image. */
    public double longest() {
        double mean = (xx * xx + xy * xy + yx * yx + yy * yy) / 2;
        return Math.sqrt(mean + Math.sqrt(Math.max(0, mean * mean - determinant() * determinant())));
    }

    /** The shortest semi-axis of the unit circle's image. */
    public double shortest() {
        return Math.abs(determinant()) / longest();
    }
}
