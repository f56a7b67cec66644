package org.orthoscope.calibration.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SelectedScope;

/** Starts a check of whether the selected scope's calibration still holds. */
@ActionID(category = "Scope", id = "org.orthoscope.calibration.ui.QuickCheckAction")
@ActionRegistration(displayName = "&Quick check…")
@ActionReferences({
    @ActionReference(path = "Menu/Scope", position = 220),
    @ActionReference(path = SelectedScope.ACTIONS, position = 220)
})
public final class QuickCheckAction implements ActionListener {
    private final Scope scope;

    public QuickCheckAction(Scope scope) {
        this.scope = scope;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (scope.activeCalibrations().isEmpty()) {
            Messages.show("Quick check", "This scope has no calibration to check. Calibrate it first.");
        } else {
            CalibrationWindow.start(scope, Purpose.CHECK);
        }
    }
}
