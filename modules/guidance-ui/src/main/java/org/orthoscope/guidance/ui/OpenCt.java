package org.orthoscope.guidance.ui;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.orthoscope.casebook.Visit;
import org.orthoscope.optics.Pose;
import org.orthoscope.procedure.Belonging;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.registry.Names;

/**
 * The CT of an open procedure. It is out of reach while the patient is in question, and gone when the procedure ends.
 *
 * @param confirmedId a patient ID other than the CT's own, which the user has confirmed to be the same patient's
 * @param lastTip where the tip, real or virtual, last was: a place to start a match from, and no more
 */
record OpenCt(OpenProcedure owner, Anatomy anatomy, Optional<String> confirmedId, AtomicReference<Pose> lastTip)
        implements Belonging {

    OpenCt(OpenProcedure owner, Anatomy anatomy, Optional<String> confirmedId) {
        this(owner, anatomy, confirmedId, new AtomicReference<>(anatomy.start()));
    }

    /** That of the patient in the room. */
    static Optional<OpenCt> get() {
        return ProcedureRoom.getDefault().state().open().flatMap(open -> open.owned(OpenCt.class));
    }

    /** Whether its procedure names a patient whom the CT is not known to show. */
    boolean isInConflict() {
        return owner.patient().id().filter(id -> !isOf(id)).isPresent();
    }

    /** Whether it is known to show a stored procedure's patient. Another procedure with no patient ID could be anybody's. */
    boolean shows(Visit visit) {
        return visit.patient()
                .id()
                .map(this::isOf)
                .orElse(visit.opening().uid().equals(owner.opening().uid()));
    }

    private boolean isOf(String patientId) {
        return Stream.concat(anatomy.series().patientId().stream(), confirmedId.stream())
                .anyMatch(id -> Names.same(id, patientId));
    }

    /** Leaves the patient out, so that no log can show who it was. */
    @Override
    public String toString() {
        return anatomy.toString();
    }
}
