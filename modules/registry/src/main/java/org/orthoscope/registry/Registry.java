package org.orthoscope.registry;

import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;

/**
 * The scopes and every calibration that they have had.
 *
 * <p>Serials match whatever their letter case or surrounding spaces. A change is on the disk, with its entry in the
 * {@link AuditTrail}, when its method returns. Any thread may call these methods, but they wait for the disk or the
 * server, so the event thread must not. Each throws {@link UnusableInput} if the store is busy, damaged or out of reach.
 */
public interface Registry {
    /** The registry that this {@link Station} is set to. */
    static Registry getDefault() {
        return Services.find(Registry.class);
    }

    /**
     * One scope's new details.
     *
     * @param seen the scope as the editor saw it; absent for a new scope
     */
    record Edit(Optional<Scope> seen, ScopeDetails details) {}

    /** Adds a real scope. Refuses a serial that is blank or taken. */
    Scope add(ScopeDetails details) throws UnusableInput;

    /** As {@link #add}, for a scope that exists only in the simulator. */
    Scope addSimulated(String serial, String model) throws UnusableInput;

    /**
     * Replaces a scope's details, all but its serial. When it leaves repair, its calibrations fall due.
     *
     * @param seen the edit is refused if someone else has edited the scope since this was read
     */
    Scope edit(Scope seen, ScopeDetails details) throws UnusableInput;

    /** Adds and edits many scopes: all of them, or none. */
    void apply(List<Edit> edits, Progress progress) throws UnusableInput;

    /** All scopes, in the order of their serials. */
    List<Scope> scopes() throws UnusableInput;

    Optional<Scope> find(String serial) throws UnusableInput;

    /** As {@link #find}, but refuses an unknown serial. */
    default Scope require(String serial) throws UnusableInput {
        return find(serial)
                .orElseThrow(() -> new UnusableInput("No scope has the serial number \"" + serial.strip()
                        + "\". Check the number, or add the scope first."));
    }

    /**
     * Keeps a calibration, which becomes the scope's active one for its capture mode. Earlier ones stay in history.
     *
     * @param modeName see {@link CaptureMode#name}
     * @param pictures those it was made from, kept without loss
     */
    CalibrationRecord save(Scope scope, String modeName, Calibration calibration, List<Picture> pictures)
            throws UnusableInput;

    /** Every calibration of a scope, newest first. */
    List<CalibrationRecord> history(Scope scope) throws UnusableInput;

    /** The calibration with a number, active or not. Refuses an unknown number. */
    CalibrationRecord calibration(long id) throws UnusableInput;

    Calibration load(CalibrationRecord record) throws UnusableInput;

    /** The pictures that a calibration was made from, in their order. */
    List<Picture> pictures(CalibrationRecord record) throws UnusableInput;

    /** Makes a calibration the active one for its scope and mode. It keeps its age. Refuses a revoked one. */
    void activate(CalibrationRecord record) throws UnusableInput;

    /** Withdraws a calibration for good. No earlier one takes its place unless someone activates it. */
    void revoke(CalibrationRecord record, String reason) throws UnusableInput;

    Schedule schedule() throws UnusableInput;

    /** Applies to all calibrations, past ones too, at every station. */
    void setSchedule(Schedule schedule) throws UnusableInput;

    /** Differs after any change by any station, and is quick to ask for. */
    String stamp() throws UnusableInput;

    /** The listener runs after each change made by this program, on the thread that made it. */
    void addListener(Runnable listener);

    void removeListener(Runnable listener);
}
