package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SelectedScope;

/** Gives the selected scope a calibration from another program's lens file. */
@ActionID(category = "Scope", id = "org.orthoscope.registry.ui.ImportLensAction")
@ActionRegistration(displayName = "Import &lens…")
@ActionReferences({
    @ActionReference(path = "Menu/Scope", position = 240),
    @ActionReference(path = SelectedScope.ACTIONS, position = 240)
})
public final class ImportLensAction implements ActionListener {
    private final Scope scope;

    public ImportLensAction(Scope scope) {
        this.scope = scope;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        LensImport reader = Lookup.getDefault().lookup(LensImport.class);
        if (reader == null) {
            Messages.show(
                    LensDialog.TITLE,
                    "This station lacks the calibration feature. Import the lens at one that has it.");
            return;
        }
        FileDialogs.open(
                        WindowManager.getDefault().getMainWindow(),
                        LensDialog.TITLE,
                        "Files of OpenCV, ROS and Kalibr",
                        List.of("yml", "yaml", "xml", "json"))
                .ifPresent(file -> new LensDialog(scope, file).open(reader));
    }
}
