package org.orthoscope.measurement.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.room.LivePicture;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Messages;

/** Freezes the live picture and measures it. The frame is kept as a snapshot at once, in the procedure that it was frozen in. */
@ActionID(category = "Measure", id = "org.orthoscope.measurement.ui.MeasureAction")
@ActionRegistration(displayName = "&Measure…")
@ActionReferences({
    @ActionReference(path = "Menu/Measure", position = 100),
    @ActionReference(path = FrozenFrame.ACTIONS, position = 100),
    @ActionReference(path = "Shortcuts", name = "D-M")
})
public final class MeasureAction implements ActionListener {
    private final LivePicture picture;

    public MeasureAction(LivePicture picture) {
        this.picture = picture;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        picture.freeze().ifPresent(capture -> {
            if (capture.frame().correction() instanceof Correction.Unavailable lack) {
                Messages.show("Measuring", "Only a corrected picture can be measured. " + lack.reason());
            } else {
                Receipt receipt = ProcedureRoom.getDefault().keep(capture);
                MeasureWindow.open(progress -> snapshotOf(receipt, progress));
            }
        });
    }

    static Snapshot snapshotOf(Receipt receipt, Progress progress) throws UnusableInput {
        return Procedures.getDefault().snapshot(receipt.await(progress).item().orElseThrow());
    }
}
