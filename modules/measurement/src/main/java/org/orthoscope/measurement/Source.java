package org.orthoscope.measurement;

import java.util.List;

/** A cause of uncertainty. */
public enum Source {
    /** The correction, the focal length, and how far the projection centre lies behind the tip. */
    CALIBRATION("calibration"),
    /** Where the outline or the points were put. */
    OUTLINE("outline"),
    /** The distance, the known object with the line across it, or the pull-back with its drift. */
    SCALE("scale"),
    /** The assumption that the plane faces the lens. */
    TILT("tilt"),
    /** In a sweep, where the scope was in each frame. */
    PATH("the scope's path"),
    /** In a sweep, how much of the wall could be followed, and how well one surface fits it. */
    WALL("the wall's shape");

    /** Those of a measurement on single frames. */
    public static final List<Source> OF_A_FRAME = List.of(CALIBRATION, OUTLINE, SCALE, TILT);

    private final String words;

    Source(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
