package org.orthoscope.optics.correction;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.orthoscope.optics.RadialCurve;

/**
 * The paper's least-squares inverse of the radial curve (equations 6 to 10), which spares the look-up table a
 * Newton-Raphson solution for each pixel.
 *
 * <p>The paper's normal equations are ill-conditioned in pixel units. Here the radius is normalised, and the same
 * integral is sampled and minimised by QR.
 */
final class InversePolynomial implements DoubleUnaryOperator {
    private static final int TERMS = 12;
    private static final int SAMPLES = 400;
    private static final int TABLE_STEPS = 4096;
    private static final double TOLERANCE_PX = 0.005;

    private final RadialCurve curve;
    private final double reach;
    private final double[] coefficients;

    private InversePolynomial(RadialCurve curve) {
        this.curve = curve;
        reach = curve.correctedRadius(curve.limitPx());
        DMatrixRMaj powers = new DMatrixRMaj(SAMPLES, TERMS);
        DMatrixRMaj rawRadii = new DMatrixRMaj(SAMPLES, 1);
        for (int i = 0; i < SAMPLES; i++) {
            rawRadii.set(i, curve.limitPx() * (i + 1) / SAMPLES);
            for (int term = 0; term < TERMS; term++) {
                powers.set(i, term, Math.pow(curve.correctedRadius(rawRadii.get(i)) / reach, term + 1));
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(TERMS, 1);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(SAMPLES, TERMS);
        if (solver.setA(powers)) {
            solver.solve(rawRadii, solution);
        }
        coefficients = solution.data;
    }

    /** The polynomial if its round trip is within 0.005 px, and otherwise a table of Newton-Raphson's answers. */
    static DoubleUnaryOperator orTable(RadialCurve curve) {
        InversePolynomial inverse = new InversePolynomial(curve);
        boolean close = IntStream.rangeClosed(0, 3 * SAMPLES)
                .mapToDouble(i -> curve.limitPx() * i / (3 * SAMPLES))
                .allMatch(raw -> Math.abs(inverse.applyAsDouble(curve.correctedRadius(raw)) - raw) < TOLERANCE_PX);
        return close ? inverse : table(curve, inverse.reach);
    }

    /** An asphere's waves are too short for the polynomial. The steps widen outwards, as a wide lens stretches its rim. */
    private static DoubleUnaryOperator table(RadialCurve curve, double reach) {
        double[] radii = new double[TABLE_STEPS + 1];
        Arrays.setAll(radii, i -> curve.rawRadius(reach * i / TABLE_STEPS * i / TABLE_STEPS));
        return corrected -> {
            double place = TABLE_STEPS * Math.sqrt(corrected / reach);
            int below = (int) place;
            return below >= TABLE_STEPS
                    ? curve.rawRadius(corrected)
                    : radii[below] + (place - below) * (radii[below + 1] - radii[below]);
        };
    }

    @Override
    public double applyAsDouble(double correctedRadius) {
        if (correctedRadius > reach) {
            return curve.rawRadius(correctedRadius);
        }
        double t = correctedRadius / reach;
        double sum = 0;
        for (int term = TERMS - 1; term >= 0; term--) {
            sum = (sum + coefficients[term]) * t;
        }
        return sum;
    }
}
