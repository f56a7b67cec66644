package org.orthoscope.optics;

import java.util.OptionalDouble;

/**
 * The figures behind a verdict. Lengths are in raw pixels.
 *
 * @param rmsPx the root mean square of the residuals
 * @param maxPx the largest residual
 * @param heldOutRmsPx the RMS error on points that were left out of the fit
 * @param straightnessBeforePx the RMS distance of the points from straight rows and columns in the raw frame
 * @param straightnessAfterPx the same after correction
 * @param coverage the share of the field stop that the points span, from 0 to 1
 * @param boundPx the largest 95% bound on the correction's error in the trusted area
 * @param tolerancePx the error that a pass stays within, anywhere in the trusted area
 * @param sizeError the 95% bound on the relative error that the calibration gives a length in the middle two thirds of the view.
 *     It includes the focal length's, if there is one. Absent in older calibrations
 */
public record Quality(
        double rmsPx,
        double maxPx,
        double heldOutRmsPx,
        double straightnessBeforePx,
        double straightnessAfterPx,
        double coverage,
        double boundPx,
        double tolerancePx,
        OptionalDouble sizeError) {

    /** Figures that do not say what they do to a size. */
    public Quality(
            double rmsPx,
            double maxPx,
            double heldOutRmsPx,
            double straightnessBeforePx,
            double straightnessAfterPx,
            double coverage,
            double boundPx,
            double tolerancePx) {
        this(
                rmsPx,
                maxPx,
                heldOutRmsPx,
                straightnessBeforePx,
                straightnessAfterPx,
                coverage,
                boundPx,
                tolerancePx,
                OptionalDouble.empty());
    }
}
