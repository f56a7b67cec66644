package org.orthoscope.calibration.fit;

import org.orthoscope.calibration.grid.Reading;

/** How far a reading lies from where a solution puts it, in raw pixels, and how far it was expected to. */
record Residual(Reading reading, double x, double y, double sigmaPx) {
    double length() {
        return Math.sqrt(x * x + y * y);
    }
}
