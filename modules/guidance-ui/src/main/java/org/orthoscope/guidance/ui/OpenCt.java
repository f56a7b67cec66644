package org.orthoscope.guidance.ui;

import java.util.Optional;
import org.orthoscope.optics.Pose;
import org.orthoscope.registry.Procedure;

/**
 * The CT that is open at this station. It is not remembered across restarts.
 *
 * @param confirmedId a patient ID other than the CT's own, which the user has confirmed to be the same patient's
 */
record OpenCt(Anatomy anatomy, Optional<String> confirmedId) {
    private static volatile Optional<OpenCt> present = Optional.empty();

    private static volatile Optional<Pose> lastTip = Optional.empty();

    /** Where the tip, real or virtual, last was: a place to start a match from, and no more. */
    static Optional<Pose> lastTip() {
        return lastTip;
    }

    static void noteTip(Optional<Pose> tip) {
        lastTip = tip;
    }

    static Optional<OpenCt> get() {
        return present;
    }

    static void set(Optional<OpenCt> next) {
        present = next;
    }

    /** Whether the procedure names a patient whom the CT is not known to show. */
    boolean conflictsWith(Procedure procedure) {
        Optional<String> id = procedure.patientId();
        return id.isPresent() && !id.equals(anatomy.series().patientId()) && !id.equals(confirmedId);
    }

    /** Leaves the patient out, so that no log can show who it was. */
    @Override
    public String toString() {
        return anatomy.toString();
    }
}
