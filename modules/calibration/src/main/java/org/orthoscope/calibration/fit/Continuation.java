package org.orthoscope.calibration.fit;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Carries a fitted curve on beyond the outermost reading.
 *
 * <p>A polynomial that fits the readings may go anywhere past them, and often turns a barrel into a pincushion. So out
 * there the curve keeps to the trend that it had from the centre to the last reading, within limits that the classical
 * projections meet. The result is a polynomial again, which leaves the measured part as it was.
 */
final class Continuation {
    /** The slope beyond the readings, in units of the trend. */
    private static final double WEAKEST = 0.75;

    private static final double STRONGEST = 2.5;

    /** The slope gets within its limits over this share of the measured radius, since a kink would need many terms. */
    private static final double BLEND = 0.3;

    private static final int SAMPLES = 120;
    private static final int TERMS = 14;
    private static final double MEASURED_WEIGHT = 300;
    private static final double NEGLIGIBLE = 1e-4;

    private Continuation() {}

    /**
     * The coefficients of the division form. Radii are in its unit.
     *
     * @param measured the radius of the outermost reading
     * @param wanted the radius out to which the curve is needed
     */
    static double[] of(Depth fitted, double measured, double wanted) {
        double trend = (fitted.at(measured * measured) - 1) / (measured * measured);
        DMatrixRMaj powers = new DMatrixRMaj(SAMPLES, TERMS);
        DMatrixRMaj changes = new DMatrixRMaj(SAMPLES, 1);
        double change = 0;
        double largest = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double from = wanted * i / SAMPLES;
            double to = wanted * (i + 1) / SAMPLES;
            double rise = fitted.at(to * to) - fitted.at(from * from);
            double usual = trend * (to * to - from * from);
            double kept = Math.max(
                    Math.min(WEAKEST * usual, STRONGEST * usual),
                    Math.min(Math.max(WEAKEST * usual, STRONGEST * usual), rise));
            double share = Math.max(0, Math.min(1, (to / measured - 1) / BLEND));
            change += share * share * (3 - 2 * share) * (kept - rise);
            largest = Math.max(largest, Math.abs(change));
            double weight = to <= measured ? MEASURED_WEIGHT : 1;
            changes.set(i, weight * change);
            for (int term = 0; term < TERMS; term++) {
                powers.set(i, term, weight * Math.pow(to * to, term + 1));
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(SAMPLES, TERMS);
        if (largest < NEGLIGIBLE || !solver.setA(powers)) {
            return fitted.powers();
        }
        DMatrixRMaj added = new DMatrixRMaj(TERMS, 1);
        solver.solve(changes, added);
        double[] sum = Arrays.copyOf(fitted.powers(), TERMS);
        Arrays.setAll(sum, term -> sum[term] + added.get(term));
        return sum;
    }
}
