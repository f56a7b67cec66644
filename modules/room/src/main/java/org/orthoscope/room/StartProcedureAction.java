package org.orthoscope.room;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** Starts a procedure from any window. */
@ActionID(category = "File", id = "org.orthoscope.room.StartProcedureAction")
@ActionRegistration(displayName = "&Start a procedure…")
@ActionReferences({
    @ActionReference(path = "Menu/File", position = 100),
    @ActionReference(path = "Shortcuts", name = "D-N")
})
public final class StartProcedureAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        PatientDialogs.start();
    }
}
