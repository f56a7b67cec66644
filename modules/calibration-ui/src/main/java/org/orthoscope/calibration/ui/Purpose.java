package org.orthoscope.calibration.ui;

/** Why the user is showing the scope a target. */
enum Purpose {
    CALIBRATE("Calibrate"),
    CHECK("Check");

    private final String verb;

    Purpose(String verb) {
        this.verb = verb;
    }

    String verb() {
        return verb;
    }
}
