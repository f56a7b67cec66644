package org.orthoscope.registry;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/**
 * Procedures, their snapshots, and the measurements on those. The contract of {@link Registry} holds here too, and its
 * listeners hear of these changes. Patient IDs match as serials do.
 */
public interface Procedures {
    static Procedures getDefault() {
        return Services.find(Procedures.class);
    }

    /** A blank patient ID counts as none. */
    Procedure start(Optional<String> patientId) throws UnusableInput;

    /** Newest first. */
    List<Procedure> procedures() throws UnusableInput;

    /** Newest first. */
    List<Procedure> proceduresOf(String patientId) throws UnusableInput;

    /** The numbers of the procedures that have a measurement whose calibration is revoked. */
    Set<Long> withRevokedCalibration() throws UnusableInput;

    /** Refuses an unknown number. */
    Procedure procedure(long id) throws UnusableInput;

    /** Files a procedure under a patient, or corrects whose it is. Under another ID it becomes a new DICOM study. */
    Procedure identify(Procedure procedure, String patientId) throws UnusableInput;

    /** Deletes procedures with their snapshots, recordings and measurements: all of them, or none. */
    void erase(List<Procedure> procedures) throws UnusableInput;

    /** Keeps a raw frame about which there was no warning. */
    default Snapshot keep(
            Procedure procedure,
            Picture raw,
            Instant takenAt,
            Optional<Scope> scope,
            Optional<CalibrationRecord> calibration,
            boolean simulated)
            throws UnusableInput {
        return keep(procedure, raw, takenAt, scope, calibration, simulated, List.of());
    }

    /**
     * Keeps a raw frame without loss.
     *
     * @param calibration must be one of that scope's, for frames of this size
     */
    Snapshot keep(
            Procedure procedure,
            Picture raw,
            Instant takenAt,
            Optional<Scope> scope,
            Optional<CalibrationRecord> calibration,
            boolean simulated,
            List<String> cautions)
            throws UnusableInput;

    /** Oldest first. */
    List<Snapshot> snapshots(Procedure procedure) throws UnusableInput;

    /** Refuses an unknown number. */
    Snapshot snapshot(long id) throws UnusableInput;

    Picture picture(Snapshot snapshot) throws UnusableInput;

    /** Keeps a measurement. One that it supersedes must be on the same snapshot, and not yet superseded. */
    Measurement save(Snapshot snapshot, String json, Optional<Measurement> supersedes) throws UnusableInput;

    /** Oldest first, with the superseded ones. */
    List<Measurement> measurements(Snapshot snapshot) throws UnusableInput;

    /** Oldest first, with the superseded ones. */
    List<Measurement> measurements(Procedure procedure) throws UnusableInput;

    /** Oldest first, with the superseded ones. */
    List<Measurement> measurementsOf(String patientId) throws UnusableInput;
}
