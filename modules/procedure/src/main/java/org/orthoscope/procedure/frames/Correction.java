package org.orthoscope.procedure.frames;

import org.orthoscope.optics.Calibration;

/** Whether a frame can be corrected. */
public sealed interface Correction {

    /** It can. */
    record Ready(Calibration calibration) implements Correction {}

    /**
     * No calibration applies, or the one that does is not at hand.
     *
     * @param state a few words for a status bar
     * @param reason with the remedy
     */
    record Unavailable(String state, String reason) implements Correction {
        /** Its pixels were corrected before they came here, so it can be neither corrected nor kept as raw. */
        public static final Unavailable DONE_EARLIER =
                new Unavailable("No calibration applies", "Shown as it was recorded. Its calibration is not known.");
    }
}
