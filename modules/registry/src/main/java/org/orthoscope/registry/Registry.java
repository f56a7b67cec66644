package org.orthoscope.registry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;

/**
 * The scopes and every calibration that they have had.
 *
 * <p>Serials match whatever their letter case or surrounding spaces. A change is on the disk when its method returns.
 * Any thread may call these methods, but they wait for the disk, so the event thread must not. Each throws {@link
 * UnusableInput} if the store is busy, damaged or out of reach.
 */
public interface Registry {
    /** The registry in the user's data folder. */
    static Registry getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Registry.class), "No module provides a registry");
    }

    /**
     * Adds a real scope, in service. Refuses a serial that is blank or taken.
     *
     * @param model may be empty
     */
    Scope add(String serial, String model) throws UnusableInput;

    /** As {@link #add}, for a scope that exists only in the simulator. */
    Scope addSimulated(String serial, String model) throws UnusableInput;

    /** All scopes, in the order of their serials. */
    List<Scope> scopes() throws UnusableInput;

    Optional<Scope> find(String serial) throws UnusableInput;

    /** As {@link #find}, but refuses an unknown serial. */
    default Scope require(String serial) throws UnusableInput {
        return find(serial)
                .orElseThrow(() -> new UnusableInput("No scope has the serial number \"" + serial.strip()
                        + "\". Check the number, or add the scope first."));
    }

    /** Keeps a calibration, which becomes the scope's active one for its frame size. Earlier ones stay in history. */
    CalibrationRecord save(Scope scope, Calibration calibration) throws UnusableInput;

    /** Every calibration of a scope, newest first. */
    List<CalibrationRecord> history(Scope scope) throws UnusableInput;

    Calibration load(CalibrationRecord record) throws UnusableInput;

    /** The listener runs after each change made through this registry, on the thread that made it. */
    void addListener(Runnable listener);

    void removeListener(Runnable listener);
}
