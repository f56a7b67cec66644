package org.orthoscope.room;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.procedure.ProcedureRoom;

/** Ends the open procedure from any window. */
@ActionID(category = "File", id = "org.orthoscope.room.EndProcedureAction")
@ActionRegistration(displayName = "&End the procedure")
@ActionReferences({
    @ActionReference(path = "Menu/File", position = 110, separatorAfter = 150),
    @ActionReference(path = "Shortcuts", name = "D-E")
})
public final class EndProcedureAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        ProcedureRoom.getDefault().end();
    }
}
