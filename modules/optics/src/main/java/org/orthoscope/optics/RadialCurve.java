package org.orthoscope.optics;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far from the centre a point belongs, given how far from it the point appears.
 *
 * <p>A fitted formula is only good where there were dots; further out it may turn back or run to infinity. So the
 * curve follows its formula up to a limit and its tangent from there on. It therefore rises everywhere, and the
 * picture never folds.
 */
public final class RadialCurve {
    private static final int STEPS = 1024;
    private static final double LEAST_SLOPE = 0.2;
    private static final double GREATEST_SLOPE = 60;

    /** The formula, in terms of s = raw radius / unit. Both have slope 1 at the centre. */
    public enum Form {
        /** s + c0 s² + c1 s³ + ...: equation 1 of Helferty et al. */
        POLYNOMIAL,
        /** s / (1 + c0 s² + c1 s⁴ + ...), which reaches very wide angles with few terms. */
        DIVISION
    }

    private final Form form;
    private final double unitPx;
    private final double[] coefficients;
    private final double limitPx;

    /**
     * A curve that follows its formula up to {@code limitPx}, or less far if its slope would leave 0.2 to 60.
     *
     * @param unitPx the raw radius at which s is 1
     */
    public RadialCurve(Form form, double unitPx, double[] coefficients, double limitPx) {
        if (!(unitPx > 0
                && limitPx > 0
                && Double.isFinite(
                        unitPx + limitPx + Arrays.stream(coefficients).sum()))) {
            throw new IllegalArgumentException("A radial curve needs finite terms and a positive unit and limit");
        }
        this.form = form;
        this.unitPx = unitPx;
        this.coefficients = coefficients.clone();
        this.limitPx = soundUpTo(limitPx);
    }

    private double soundUpTo(double wantedPx) {
        for (int step = 1; step <= STEPS; step++) {
            double s = wantedPx * step / STEPS / unitPx;
            double slope = formulaSlope(s);
            if (!(slope >= LEAST_SLOPE && slope <= GREATEST_SLOPE && formula(s) > 0)) {
                return Math.max(wantedPx * (step - 1) / STEPS, Double.MIN_NORMAL);
            }
        }
        return wantedPx;
    }

    public Form form() {
        return form;
    }

    public double unitPx() {
        return unitPx;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The raw radius at which the tangent takes over. */
    public double limitPx() {
        return limitPx;
    }

    public double correctedRadius(double rawRadius) {
        if (rawRadius <= limitPx) {
            return unitPx * formula(rawRadius / unitPx);
        }
        return correctedRadius(limitPx) + (rawRadius - limitPx) * slope(limitPx);
    }

    /** How much the correction stretches a short radial line at a raw radius. */
    public double slope(double rawRadius) {
        return formulaSlope(Math.min(rawRadius, limitPx) / unitPx);
    }

    /** The inverse, by Newton-Raphson, with bisection whenever a step would leave the bracket. */
    public double rawRadius(double correctedRadius) {
        double atLimit = correctedRadius(limitPx);
        if (correctedRadius >= atLimit) {
            return limitPx + (correctedRadius - atLimit) / slope(limitPx);
        }
        double low = 0;
        double high = limitPx;
        double radius = Math.min(correctedRadius, limitPx);
        for (int iteration = 0; iteration < 60; iteration++) {
            double excess = correctedRadius(radius) - correctedRadius;
            if (Math.abs(excess) < 1e-9) {
                break;
            }
            if (excess > 0) {
                high = radius;
            } else {
                low = radius;
            }
            double next = radius - excess / slope(radius);
            radius = next > low && next < high ? next : (low + high) / 2;
        }
        return radius;
    }

    private double formula(double s) {
        return form == Form.POLYNOMIAL ? s * series(s) : s / series(s * s);
    }

    private double formulaSlope(double s) {
        if (form == Form.POLYNOMIAL) {
            return series(s) + s * seriesSlope(s);
        }
        double divisor = series(s * s);
        return (divisor - 2 * s * s * seriesSlope(s * s)) / (divisor * divisor);
    }

    /** 1 + c0 t + c1 t² + ... */
    private double series(double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = (sum + coefficients[i]) * t;
        }
        return 1 + sum;
    }

    private double seriesSlope(double t) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * t + (i + 1) * coefficients[i];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RadialCurve curve
                && form == curve.form
                && Double.compare(unitPx, curve.unitPx) == 0
                && Double.compare(limitPx, curve.limitPx) == 0
                && Arrays.equals(coefficients, curve.coefficients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(form, unitPx, limitPx, Arrays.hashCode(coefficients));
    }

    @Override
    public String toString() {
        return form + Arrays.toString(coefficients) + " per " + unitPx + " px, up to " + limitPx + " px";
    }
}
