package org.orthoscope.calibration.fit;

/** Where each unknown stands in the vector of parameters: first those that all views share, then each view's own. */
final class Terms {
    static final int CENTRE_X = 0;
    static final int CENTRE_Y = 1;
    static final int LOG_ASPECT = 2;
    static final int DECENTRING_X = 3;
    static final int DECENTRING_Y = 4;
    static final int LOG_FOCAL = 5;
    static final int TIP_OFFSET_MM = 6;
    /** How many pitches the entrance pupil moves forward with 1 - cos θ, and then with its square. */
    static final int PUPIL = 7;

    static final int CURVE = 9;
    static final int CURVE_TERMS = 5;
    static final int WAVES = CURVE + CURVE_TERMS;
    static final int WAVE_TERMS = 12;
    static final int SHARED = WAVES + WAVE_TERMS;
    static final int PER_VIEW = 23;

    private Terms() {}

    /** The index of a view's first parameter, which is also the length of the vector for that many views. */
    static int ofView(int view) {
        return SHARED + view * PER_VIEW;
    }
}
