package org.orthoscope.measurement.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.Optional;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.records.Dossier;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.workbench.CurrentProcedure;
import org.orthoscope.workbench.FrozenFrame;

/** Measures the frozen frame. It is kept as a snapshot at once, which settles whose it is. */
@ActionID(category = "Measure", id = "org.orthoscope.measurement.ui.MeasureAction")
@ActionRegistration(displayName = "&Measure…")
@ActionReferences({
    @ActionReference(path = "Menu/Measure", position = 100),
    @ActionReference(path = FrozenFrame.ACTIONS, position = 100),
    @ActionReference(path = "Shortcuts", name = "D-M")
})
public final class MeasureAction implements ActionListener {
    private final FrozenFrame frame;

    public MeasureAction(FrozenFrame frame) {
        this.frame = frame;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        MeasureWindow.open(progress -> keep(), Optional.empty());
    }

    private Snapshot keep() throws UnusableInput {
        if (frame.calibration().isEmpty()) {
            throw new UnusableInput(Dossier.UNCALIBRATED);
        }
        Optional<Procedure> procedure = CurrentProcedure.getDefault().get();
        Optional<Snapshot> known = procedure.isEmpty()
                ? Optional.empty()
                : Dossier.alreadyKept(
                        Procedures.getDefault(),
                        procedure.get(),
                        frame.raw(),
                        frame.takenAt(),
                        frame.calibration().get().record());
        return known.isPresent() ? known.get() : CurrentProcedure.getDefault().keep(frame);
    }
}
