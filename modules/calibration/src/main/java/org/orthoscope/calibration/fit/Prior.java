package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.optics.Calibration;

/** What is believed of each parameter before any picture is seen: a normal distribution, or a fixed value. */
final class Prior {
    /** These admit the classical projections, from pinhole to equal-area, out to 160 degrees. */
    private static final double[] SMOOTH_CURVE = {1, 0.3, 0.1, 0.03, 0.01};

    /** Twice as wide as what is assumed of an unmeasured offset, so that it hardly pulls at a measured one. */
    private static final double TIP_OFFSET_MM = 1.5;

    private final double[] means;
    private final double[] sigmas;

    /**
     * @param freedoms with the standard deviation of their parameters
     * @param aspect the pixel aspect that the frame's format has, or is near
     */
    Prior(Placement placement, Map<Freedom, Double> freedoms, double aspect, int views) {
        means = new double[Terms.ofView(views)];
        sigmas = new double[means.length];
        boolean pose = placement == Placement.POSE;
        sigmas[Terms.CENTRE_X] = 0.1;
        sigmas[Terms.CENTRE_Y] = 0.1;
        means[Terms.LOG_ASPECT] = Math.log(aspect);
        means[Terms.TIP_OFFSET_MM] = Calibration.ASSUMED_TIP_OFFSET_MM.value();
        sigmas[Terms.TIP_OFFSET_MM] = pose ? TIP_OFFSET_MM : 0;
        System.arraycopy(SMOOTH_CURVE, 0, sigmas, Terms.CURVE, Terms.CURVE_TERMS);
        for (int view = 0; view < views; view++) {
            int at = Terms.ofView(view);
            Arrays.fill(sigmas, at, at + (pose ? Placement.BEND : 8), Double.POSITIVE_INFINITY);
        }
        freedoms.forEach(
                (freedom, sigma) -> Arrays.stream(freedom.parameters(views)).forEach(i -> sigmas[i] = sigma));
        // A hand mostly swings the scope. It rolls and shifts it far less.
        for (int view = 0; view < views; view++) {
            for (int rate = Placement.MOTION + 2; rate < Placement.WARP; rate++) {
                sigmas[Terms.ofView(view) + rate] /= 3;
            }
        }
        if (freedoms.containsKey(Freedom.WAVY_CURVE)) {
            // Long waves are higher than short ones.
            for (int wave = 0; wave < Terms.WAVE_TERMS; wave++) {
                sigmas[Terms.WAVES + wave] *= 4.0 / (wave + 2);
            }
        }
    }

    /**
     * How much larger some parameters turned out than was believed, by MacKay's rule. One parameter of the usual size
     * is counted in, so that what the readings cannot see is not taken to be absent.
     *
     * @param usual the usual size over the believed one
     */
    double surprise(int[] parameters, double[] values, List<Double> variances, double usual) {
        double squares = usual * usual;
        double determined = 1;
        for (int i : parameters) {
            squares += Math.pow((values[i] - means[i]) / sigmas[i], 2);
            determined += 1 - variances.get(i) / (sigmas[i] * sigmas[i]);
        }
        return Math.sqrt(squares / determined);
    }

    /** The parameters in a range that are not fixed. */
    IntStream free(int from, int to) {
        return IntStream.range(from, to).filter(i -> sigmas[i] > 0);
    }

    /** A start with the fixed parameters at their values. A fixed focal length stays as it is. */
    double[] admit(double[] start) {
        return IntStream.range(0, means.length)
                .mapToDouble(i -> sigmas[i] > 0 || i == Terms.LOG_FOCAL ? start[i] : means[i])
                .toArray();
    }

    /** The residuals of the parameters in a range that have a distribution. */
    LeastSquares.Block block(int from, int to) {
        int[] varied = free(from, to).filter(i -> Double.isFinite(sigmas[i])).toArray();
        return LeastSquares.Block.of(varied, values -> {
            double[] misses = new double[varied.length];
            for (int i = 0; i < varied.length; i++) {
                misses[i] = (values[varied[i]] - means[varied[i]]) / sigmas[varied[i]];
            }
            return misses;
        });
    }

    /** The logarithm of how much room the parameters have. A model pays for its room when models are compared. */
    double logVolume() {
        return Arrays.stream(sigmas)
                .filter(sigma -> sigma > 0 && Double.isFinite(sigma))
                .map(Math::log)
                .sum();
    }

    /** How many parameters the readings determine, given each one's variance after the fit. */
    double determined(List<Double> variances) {
        return free(0, means.length)
                .mapToDouble(i -> 1 - variances.get(i) / (sigmas[i] * sigmas[i]))
                .sum();
    }
}
