package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;

/**
 * The procedure under way at this station. It is not remembered across restarts, so that one patient's pictures cannot
 * land in yesterday's patient's record.
 */
@ServiceProvider(service = CurrentProcedure.class)
public final class CurrentProcedure {
    private final ChangeSupport changes = new ChangeSupport(this);
    private volatile Optional<Procedure> procedure = Optional.empty();

    public static CurrentProcedure getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(CurrentProcedure.class));
    }

    public Optional<Procedure> get() {
        return procedure;
    }

    /** Ends the present procedure and starts another. Not for the event thread. */
    public synchronized Procedure start(Optional<String> patientId) throws UnusableInput {
        Procedure started = Procedures.getDefault().start(patientId);
        set(Optional.of(started));
        return started;
    }

    public void end() {
        set(Optional.empty());
    }

    /** Keeps a frame in the present procedure, or in a new one with no patient ID. Not for the event thread. */
    public synchronized Snapshot keep(FrozenFrame frame) throws UnusableInput {
        Optional<Procedure> present = procedure;
        return Procedures.getDefault()
                .keep(
                        present.isPresent() ? present.get() : start(Optional.empty()),
                        frame.raw(),
                        frame.takenAt(),
                        frame.scope(),
                        frame.calibration().map(FrozenFrame.Applied::record),
                        frame.simulated(),
                        frame.cautions().stream()
                                .map(banner -> banner.headline() + ": " + banner.detail())
                                .toList());
    }

    /** Tells of a start or an end, on the event thread. */
    public ChangeSupport changes() {
        return changes;
    }

    private void set(Optional<Procedure> next) {
        procedure = next;
        EventQueue.invokeLater(changes::fireChange);
    }
}
