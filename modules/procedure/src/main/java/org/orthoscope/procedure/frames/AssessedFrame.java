package org.orthoscope.procedure.frames;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;

/**
 * A raw frame with all that applied to it when it was taken. Nothing that happens later changes it.
 *
 * @param record the stored calibration that applies, even while its content is not at hand. Absent for a calibration file
 */
public record AssessedFrame(
        Picture raw,
        Origin origin,
        Instant takenAt,
        Optional<Scope> scope,
        Optional<CalibrationRecord> record,
        Correction correction,
        boolean simulated,
        List<Caution> cautions) {

    public AssessedFrame {
        cautions = List.copyOf(cautions);
    }

    /** As if it had been taken at another time. */
    public AssessedFrame at(Instant time) {
        return new AssessedFrame(raw, origin, time, scope, record, correction, simulated, cautions);
    }

    public Optional<Calibration> calibration() {
        return correction instanceof Correction.Ready ready ? Optional.of(ready.calibration()) : Optional.empty();
    }

    /** Refuses a frame that cannot be corrected, with the reason. */
    public Calibration requireCalibration() throws UnusableInput {
        if (correction instanceof Correction.Unavailable lack) {
            throw new UnusableInput(lack.reason());
        }
        return calibration().orElseThrow();
    }

    /** If so, its calibration is for another zoom or coupling, and no millimetres may come of it. */
    public boolean fieldStopMoved() {
        return cautions.stream().anyMatch(caution -> caution.kind().voidsTheScale());
    }

    /** What is said of a rigid telescope's field stop. Empty for any other scope. */
    public Optional<Caution> following() {
        return cautions.stream()
                .filter(caution -> caution.kind().isOfFollowing())
                .findFirst();
    }

    /** Whether its calibration, within its margins, holds for another frame that has the same stored one. */
    public boolean sharesCouplingWith(AssessedFrame other) {
        return (coupling().isPresent() && other.coupling().isPresent())
                ? coupling().get().covers(other.coupling().get(), 1)
                : coupling().equals(other.coupling());
    }

    private Optional<Coupling> coupling() {
        return correction instanceof Correction.Ready ready ? ready.coupling() : Optional.empty();
    }

    /** Whether it is raw, and it is known where it must be filed. */
    public boolean canBeKept() {
        return !correction.equals(Correction.Unavailable.DONE_EARLIER) && !(origin instanceof Origin.Unsettled);
    }

    /** The cautions to store with it. A revocation is left out, since it is read afresh each time. */
    public List<String> cautionLines() {
        return cautions.stream()
                .filter(caution -> caution.kind() != Caution.Kind.CALIBRATION_REVOKED)
                .map(Caution::line)
                .toList();
    }

    /** As the registry takes it. */
    public Taking taking(UUID uid) {
        return new Taking(
                uid,
                takenAt,
                scope.map(Scope::serial),
                record.map(it -> new Taking.CalibrationKey(it.id(), it.savedAt())),
                simulated,
                cautionLines());
    }
}
