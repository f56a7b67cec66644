package org.orthoscope.procedure.frames;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Times;

/** What must be said of a stored calibration, whatever frame it is applied to. */
public final class Standing {
    private Standing() {}

    /** As it stood when a frame was taken. A revocation holds for earlier frames too. */
    public static List<Caution> of(CalibrationRecord record, Instant at) {
        List<Caution> cautions = new ArrayList<>(revocation(record).stream().toList());
        Readiness readiness = record.readiness(at);
        if (readiness != Readiness.READY) {
            cautions.add(new Caution(
                    readiness == Readiness.OVERDUE ? Caution.Kind.CALIBRATION_OVERDUE : Caution.Kind.CALIBRATION_DUE,
                    (record.expiry().repaired() ? "The scope has been repaired. " : "") + "Calibrate it again."));
        }
        return cautions;
    }

    public static Optional<Caution> revocation(CalibrationRecord record) {
        return record.revocation()
                .map(revoked -> new Caution(
                        Caution.Kind.CALIBRATION_REVOKED,
                        "It was revoked on " + Times.day(revoked.at()) + ": "
                                + revoked.reason().replace('\n', ' ') + ". Do not rely on its values."));
    }
}
