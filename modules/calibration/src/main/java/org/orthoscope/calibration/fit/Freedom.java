package org.orthoscope.calibration.fit;

/** A way in which a scope or a card may be imperfect. Each is fitted only if the data show it. */
enum Freedom {
    /** Pixels that are not exactly square, or not exactly twice as long one way. */
    PIXEL_ASPECT,
    DECENTRING,
    /** The waves that an aspheric lens adds to a smooth radial curve. */
    WAVY_CURVE,
    /** A target that was printed slightly longer one way. */
    STRETCHED_PRINT,
    BENT_CARD
}
