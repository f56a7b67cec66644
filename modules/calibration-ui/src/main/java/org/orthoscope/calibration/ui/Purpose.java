package org.orthoscope.calibration.ui;

import org.orthoscope.calibration.AutoCapture;

/** Why the user is showing the scope a target. */
enum Purpose {
    CALIBRATE("Calibrate", AutoCapture.VIEWS_WANTED),
    CHECK("Check", 1);

    private final String verb;
    private final int viewsWanted;

    Purpose(String verb, int viewsWanted) {
        this.verb = verb;
        this.viewsWanted = viewsWanted;
    }

    String verb() {
        return verb;
    }

    int viewsWanted() {
        return viewsWanted;
    }
}
