package org.orthoscope.calibration.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.SelectedScope;

/** Starts a calibration of the selected scope. */
@ActionID(category = "Scope", id = "org.orthoscope.calibration.ui.CalibrateAction")
@ActionRegistration(displayName = "&Calibrate…")
@ActionReferences({
    @ActionReference(path = "Menu/Scope", position = 210),
    @ActionReference(path = SelectedScope.ACTIONS, position = 210)
})
public final class CalibrateAction implements ActionListener {
    private final Scope scope;

    public CalibrateAction(Scope scope) {
        this.scope = scope;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        CalibrationWindow.start(scope, Purpose.CALIBRATE);
    }
}
