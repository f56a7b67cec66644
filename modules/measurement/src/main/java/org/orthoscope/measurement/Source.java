package org.orthoscope.measurement;

/** A cause of uncertainty. */
public enum Source {
    /** The correction, the focal length, and how far the projection centre lies behind the tip. */
    CALIBRATION("calibration"),
    /** Where the outline or the points were put. */
    OUTLINE("outline"),
    /** The distance, the known object with the line across it, or the pull-back with its drift. */
    SCALE("scale"),
    /** The assumption that the plane faces the lens. */
    TILT("tilt");

    private final String words;

    Source(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
