package org.orthoscope.live.ui;

import org.orthoscope.optics.Calibration;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Tone;

/** Whether a frame can be corrected. */
sealed interface Correction {
    record Ready(CalibrationRecord record, Calibration calibration, FieldStopWatch stop) implements Correction {}

    /**
     * No calibration applies.
     *
     * @param state a few words for the status bar
     * @param banner has the reason and the remedy
     */
    record Unavailable(String state, Banner banner) implements Correction {
        Unavailable(String state, String reason) {
            this(state, new Banner(Tone.FAIL, "UNCORRECTED", reason));
        }
    }
}
