package org.orthoscope.procedure.frames;

import java.util.Optional;
import org.orthoscope.optics.Calibration;

/** Whether a frame can be corrected. */
public sealed interface Correction {

    /** It can. */
    record Ready(Calibration calibration, Optional<Carried> carried) implements Correction {
        /** With the calibration as it was made. */
        public Ready(Calibration calibration) {
            this(calibration, Optional.empty());
        }

        Optional<Coupling> coupling() {
            return carried.map(Carried::coupling);
        }
    }

    /** Where a rigid telescope's calibration was carried from, and to. */
    record Carried(Calibration stored, Coupling coupling) {}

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
