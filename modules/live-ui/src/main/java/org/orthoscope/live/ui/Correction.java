package org.orthoscope.live.ui;

import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.workbench.Overlay;

/** Whether a frame can be corrected. */
sealed interface Correction {
    /** A calibration with all that is worked out from it once, and not for each frame. */
    record Ready(Calibration calibration, LookupTable table, Overlay rawOutline, Overlay correctedOutline)
            implements Correction {
        static Ready of(Calibration calibration) {
            LookupTable table = LookupTable.of(calibration);
            return new Ready(
                    calibration,
                    table,
                    TrustedOutline.raw(calibration),
                    TrustedOutline.corrected(calibration, table.framing()));
        }
    }

    /**
     * No calibration applies.
     *
     * @param state a few words for the status bar
     * @param reason sentences for the banner, with the remedy
     */
    record Unavailable(String state, String reason) implements Correction {}
}
