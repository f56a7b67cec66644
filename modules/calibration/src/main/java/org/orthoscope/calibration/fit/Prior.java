package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.optics.Calibration;

/** What is believed of each parameter before any picture is seen: a normal distribution, or a fixed value. */
final class Prior {
    /** These admit the classical projections, from pinhole to equal-area, out to 160 degrees. */
    private static final double[] SMOOTH_CURVE = {1, 0.3, 0.1, 0.03, 0.01, 0, 0, 0};

    private static final double[] WAVY_CURVE = {1, 2, 4, 6, 6, 4, 2, 1};
    /** Twice as wide as what is assumed of an unmeasured offset, so that it hardly pulls at a measured one. */
    private static final double TIP_OFFSET_MM = 1.5;

    private final double[] means;
    private final double[] sigmas;

    /** @param aspect the pixel aspect that the frame's format has, or is near */
    Prior(Placement placement, Set<Freedom> freedoms, double aspect, int views) {
        means = new double[Terms.ofView(views)];
        sigmas = new double[means.length];
        boolean pose = placement == Placement.POSE;

        sigmas[Terms.CENTRE_X] = 0.1;
        sigmas[Terms.CENTRE_Y] = 0.1;
        means[Terms.LOG_ASPECT] = Math.log(aspect);
        sigmas[Terms.LOG_ASPECT] = freedoms.contains(Freedom.PIXEL_ASPECT) ? 0.1 : 0;
        sigmas[Terms.DECENTRING_X] = freedoms.contains(Freedom.DECENTRING) ? 0.003 : 0;
        sigmas[Terms.DECENTRING_Y] = sigmas[Terms.DECENTRING_X];
        sigmas[Terms.LOG_FOCAL] = pose ? 1 : 0;
        means[Terms.TIP_OFFSET_MM] = Calibration.ASSUMED_TIP_OFFSET_MM.value();
        sigmas[Terms.TIP_OFFSET_MM] = pose ? TIP_OFFSET_MM : 0;
        sigmas[Terms.STRETCH] = freedoms.contains(Freedom.STRETCHED_PRINT) ? 0.002 : 0;
        double[] curve = freedoms.contains(Freedom.WAVY_CURVE) ? WAVY_CURVE : SMOOTH_CURVE;
        System.arraycopy(curve, 0, sigmas, Terms.CURVE, Terms.CURVE_TERMS);
        for (int view = 0; view < views; view++) {
            int at = Terms.ofView(view);
            Arrays.fill(sigmas, at, at + (pose ? Placement.BEND : 8), Double.POSITIVE_INFINITY);
            if (freedoms.contains(Freedom.BENT_CARD)) {
                Arrays.fill(sigmas, at + Placement.BEND, at + Terms.PER_VIEW, 0.005);
            }
        }
    }

    /** The parameters in a range that are not fixed. */
    IntStream free(int from, int to) {
        return IntStream.range(from, to).filter(i -> sigmas[i] > 0);
    }

    /** A start with the fixed parameters at their values. */
    double[] admit(double[] start) {
        return IntStream.range(0, means.length)
                .mapToDouble(i -> sigmas[i] > 0 ? start[i] : means[i])
                .toArray();
    }

    /** One residual for each parameter that has a distribution. */
    List<LeastSquares.Block> blocks() {
        return free(0, means.length)
                .filter(i -> Double.isFinite(sigmas[i]))
                .mapToObj(i -> LeastSquares.Block.of(
                        new int[] {i}, values -> new double[] {(values[i] - means[i]) / sigmas[i]}))
                .toList();
    }

    /** The logarithm of how much room the parameters have. A model pays for its room when models are compared. */
    double logVolume() {
        return Arrays.stream(sigmas)
                .filter(sigma -> sigma > 0 && Double.isFinite(sigma))
                .map(Math::log)
                .sum();
    }
}
