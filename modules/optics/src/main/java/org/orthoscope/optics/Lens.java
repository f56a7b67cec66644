package org.orthoscope.optics;

import java.util.function.DoubleUnaryOperator;

/**
 * The one-to-one mapping between raw and corrected positions.
 *
 * <p>To correct a point: take its offset from the centre, make the pixels square, remove the decentring, and move it
 * along its radius as the curve says.
 *
 * @param pixelAspect a raw pixel's height over its width
 */
public record Lens(RawPoint centre, double pixelAspect, Decentring decentring, RadialCurve curve) {
    /** Changes nothing. */
    public static final Lens NONE = new Lens(
            new RawPoint(0, 0), 1, Decentring.NONE, new RadialCurve(RadialCurve.Form.POLYNOMIAL, 1, new double[0], 1));

    public Lens {
        if (!(pixelAspect > 0 && Double.isFinite(pixelAspect + centre.x() + centre.y()))) {
            throw new IllegalArgumentException("A lens needs a finite centre and a positive pixel aspect");
        }
    }

    public CorrectedPoint correct(RawPoint raw) {
        double dx = raw.x() - centre.x();
        double dy = (raw.y() - centre.y()) * pixelAspect;
        double x = dx + decentring.shiftX(dx, dy);
        double y = dy + decentring.shiftY(dx, dy);
        double radius = Math.sqrt(x * x + y * y);
        double gain = radius == 0 ? 1 : curve.correctedRadius(radius) / radius;
        return new CorrectedPoint(x * gain, y * gain);
    }

    /** Where a corrected position lies in the raw frame. */
    public RawPoint distort(CorrectedPoint corrected) {
        return distort(corrected, curve::rawRadius);
    }

    /** As {@link #distort(CorrectedPoint)}, with a faster stand-in for {@link RadialCurve#rawRadius}. */
    public RawPoint distort(CorrectedPoint corrected, DoubleUnaryOperator rawRadius) {
        double radius = corrected.radius();
        double gain = radius == 0 ? 1 : rawRadius.applyAsDouble(radius) / radius;
        double x = corrected.x() * gain;
        double y = corrected.y() * gain;
        double dx = x;
        double dy = y;
        double change = 1;
        for (int iteration = 0; iteration < 60 && change > 1e-8; iteration++) {
            double nextX = x - decentring.shiftX(dx, dy);
            double nextY = y - decentring.shiftY(dx, dy);
            change = Math.abs(nextX - dx) + Math.abs(nextY - dy);
            dx = nextX;
            dy = nextY;
        }
        return new RawPoint(centre.x() + dx, centre.y() + dy / pixelAspect);
    }

    /** How a small step in the raw frame at a point appears after correction. */
    public Jacobian stretchAt(RawPoint raw) {
        CorrectedPoint right = correct(raw.plus(0.05, 0));
        CorrectedPoint left = correct(raw.plus(-0.05, 0));
        CorrectedPoint below = correct(raw.plus(0, 0.05));
        CorrectedPoint above = correct(raw.plus(0, -0.05));
        return new Jacobian(right.x() - left.x(), below.x() - above.x(), right.y() - left.y(), below.y() - above.y())
                .scaled(10);
    }
}
