package org.orthoscope.measurement;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Verdict;

/** A calibration's part in a measurement. Where it states no uncertainty, a cautious one is assumed and declared. */
record Camera(Calibration calibration) {
    private static final double ASSUMED_BOUND_PX = 2;
    private static final double ASSUMED_FOCAL_MARGIN = 0.03;

    /** The bound grows by this much for each pixel beyond the trusted area, where no observation checks the model. */
    private static final double EXTRAPOLATION = 0.05;

    /** The focal length of a lens that sees 120°, over the corrected width of its field. */
    private static final double WIDE_FOCAL_SHARE = 0.29;

    boolean knowsFocalLength() {
        return calibration.focalLengthPx().isPresent();
    }

    /** If it is unknown, that of a wide lens stands in. It then decides only how much a tilt matters. */
    Estimate focalLengthPx() {
        return calibration
                .focalLengthPx()
                .map(focal -> Double.isFinite(focal.margin())
                        ? withoutAlternatives(focal)
                        : new Estimate(focal.value(), ASSUMED_FOCAL_MARGIN * focal.value()))
                .orElseGet(() -> new Estimate(
                        WIDE_FOCAL_SHARE
                                * 2
                                * calibration
                                        .lens()
                                        .curve()
                                        .correctedRadius(calibration.field().width() / 2),
                        0));
    }

    /** A {@link Trace} tries the alternatives where its mark lies, so their mean effect must not count again. */
    private Estimate withoutAlternatives(Estimate focal) {
        double counted = calibration.magnificationMargin() * focal.value();
        return counted == 0
                ? focal
                : new Estimate(
                        focal.value(), Math.sqrt(Math.max(0, focal.margin() * focal.margin() - counted * counted)));
    }

    /** The standard deviation of the correction's error at a point, in raw pixels. */
    double sigmaPxAt(RawPoint point) {
        double known = calibration.boundPxAt(point);
        double bound = Double.isFinite(known) ? known : ASSUMED_BOUND_PX;
        double beyond = Math.min(
                calibration.field().width() / 2,
                Math.max(0, -calibration.trusted().depthOf(point)));
        return (bound + EXTRAPOLATION * beyond) / Trial.SIGMAS_IN_MARGIN;
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (calibration.evidence().isEmpty()) {
            if (calibration.statedBoundPx().isEmpty()) {
                cautions.add("The calibration was imported and states no uncertainty. The intervals assume 2 pixels for"
                        + " the correction and 3% for the focal length.");
            }
            // The first reason says that it was imported. Any others say what was unclear in its file.
            calibration.reasons().stream()
                    .skip(calibration.statedBoundPx().isEmpty() ? 1 : 0)
                    .forEach(cautions::add);
        }
        if (calibration.verdict() == Verdict.WARN && calibration.evidence().isPresent()) {
            cautions.add("The calibration passed with a warning. " + String.join(" ", calibration.reasons()));
        }
        return cautions;
    }
}
