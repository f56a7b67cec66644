package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.Patients;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;

/**
 * The procedure under way at this station. It is not remembered across restarts, so that one patient's pictures cannot
 * land in yesterday's patient's record.
 */
@ServiceProvider(service = CurrentProcedure.class)
public final class CurrentProcedure {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final ProcedureRoom room = ProcedureRoom.getDefault();
    private Optional<Procedure> announced = Optional.empty();

    /** For {@code Lookup}. */
    public CurrentProcedure() {
        room.addListener(() -> EventQueue.invokeLater(this::announce));
    }

    public static CurrentProcedure getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(CurrentProcedure.class));
    }

    /** Empty also while it is in question whether the patient is still the same, and until the registry has stored it. */
    public Optional<Procedure> get() {
        return room.state().open().flatMap(CurrentProcedure::stored);
    }

    /** Ends the present procedure and starts another. Not for the event thread. */
    public Procedure start(Optional<String> patientId) throws UnusableInput {
        Patient patient = Patients.typed(patientId.orElse(""), "", "", LocalDate.MAX);
        return Procedures.getDefault()
                .procedure(room.start(patient).await(Progress.NONE).procedure());
    }

    public void end() {
        room.end();
    }

    /**
     * Keeps a frame that Live froze in the procedure that it was frozen in. Any other goes to the present procedure, or to a
     * new one with no patient ID. If the registry refuses, the frame waits at this station. Not for the event thread.
     */
    public Snapshot keep(FrozenFrame frame) throws UnusableInput {
        Optional<CalibrationRecord> record = frame.calibration().map(FrozenFrame.Applied::record);
        if (record.isPresent()
                && !(frame.scope().map(Scope::serial).equals(record.map(CalibrationRecord::serial))
                        && record.get().frameSize().equals(frame.raw().size()))) {
            throw new UnusableInput("Calibration " + record.get().id()
                    + " is for another scope or frame size. Select the scope in use, and take the snapshot again.");
        }
        Capture capture = room.frozen(frame.raw()).orElseGet(() -> room.capture(assessed(frame)));
        return Procedures.getDefault()
                .snapshot(room.keep(capture).await(Progress.NONE).item().orElseThrow());
    }

    /** Tells of a start or an end, on the event thread. */
    public ChangeSupport changes() {
        return changes;
    }

    private void announce() {
        Optional<Procedure> now = get();
        if (!now.equals(announced)) {
            announced = now;
            changes.fireChange();
        }
    }

    private static Optional<Procedure> stored(OpenProcedure open) {
        Opening opening = open.opening();
        return open.number().stream()
                .mapToObj(number -> new Procedure(
                        number, opening.startedAt(), opening.patient().id(), opening.operator()))
                .findAny();
    }

    /** The caller has assessed it already. */
    private static AssessedFrame assessed(FrozenFrame frame) {
        return new AssessedFrame(
                frame.raw(),
                new Origin.Live(),
                frame.takenAt(),
                frame.scope(),
                frame.calibration().map(FrozenFrame.Applied::record),
                frame.calibration()
                        .<Correction>map(applied -> new Correction.Ready(applied.content()))
                        .orElse(new Correction.Unavailable("No calibration", "No calibration applied.")),
                frame.simulated(),
                frame.cautions().stream()
                        .map(banner -> Caution.ofLine(banner.headline() + ": " + banner.detail()))
                        .toList());
    }
}
