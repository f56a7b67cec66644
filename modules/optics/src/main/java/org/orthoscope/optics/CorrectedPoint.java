package org.orthoscope.optics;

/** A position free of distortion, in square pixels from the distortion centre. */
public record CorrectedPoint(double x, double y) {
    public double radius() {
        return Math.sqrt(x * x + y * y);
    }
}
