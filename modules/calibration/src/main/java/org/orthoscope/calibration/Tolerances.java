package org.orthoscope.calibration;

import org.orthoscope.optics.Region;

/**
 * The limits behind a verdict. Those in pixels are shares of the field's diameter, so that a verdict does not depend
 * on how finely the same picture is sampled. docs/calibration.md lists them.
 */
record Tolerances(double diameterPx) {
    /** A distance read off the shaft is good to 5% at best. Beside that, this much more widens an interval by a sixth. */
    static final double GOOD_SIZE_ERROR = 0.03;

    static final double LEAST_COVERAGE = 1 / 6.0;
    static final int FEWEST_POINTS = 24;
    static final double GREATEST_OUTLIER_SHARE = 0.25;
    static final double GOOD_BEND_DEG = 1;
    static final double GREATEST_BEND_DEG = 8;
    static final double GREATEST_DISTANCE_MISS_MM = 1;

    static Tolerances of(Region field) {
        return new Tolerances(field.diameter());
    }

    /** A residual or a difference that changes no measurement. */
    double negligiblePx() {
        return Math.max(0.5, 0.001 * diameterPx);
    }

    /** The error that a pass stays within, anywhere in the trusted area. */
    double passPx() {
        return 0.01 * diameterPx;
    }

    /** A 95% bound is exceeded now and then, but hardly ever twofold. */
    double goodBoundPx() {
        return passPx() / 2;
    }

    /** Where the bound is larger, the correction is not trusted. */
    double trustedBoundPx() {
        return 0.02 * diameterPx;
    }

    /** A view that fits better than this is kept, however much better the others fit. */
    double oddRmsPx() {
        return negligiblePx() / 2;
    }

    double greatestRmsPx() {
        return 2 * negligiblePx();
    }

    double goodBlurPx() {
        return Math.max(1.6, 0.003 * diameterPx);
    }

    double greatestBlurPx() {
        return 4 * goodBlurPx();
    }
}
