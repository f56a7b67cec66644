package org.orthoscope.simulator.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.capture.Source;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.Windows;

/** Takes a newcomer with no hardware to corrected video in one click. */
@ActionID(category = "Scope", id = "org.orthoscope.simulator.ui.TrySimulatedScopeAction")
@ActionRegistration(displayName = "&Try the simulated scope")
@ActionReferences({
    @ActionReference(path = "Menu/Scope", position = 900),
    @ActionReference(path = SelectedScope.ACTIONS, position = 900)
})
public final class TrySimulatedScopeAction implements ActionListener {
    private boolean running;

    private record Prepared(Scope scope, Source airway) {}

    @Override
    public void actionPerformed(ActionEvent event) {
        if (!running) {
            running = true;
            Jobs.run(
                    "Setting up the simulated scope",
                    progress -> new Prepared(
                            SimulatedSetup.ensure(Registry.getDefault(), progress), SimulatorDriver.airway()),
                    TrySimulatedScopeAction::show,
                    () -> running = false);
        }
    }

    private static void show(Prepared prepared) {
        SelectedScope.getDefault().select(prepared.scope());
        SelectedScope.getDefault().setModeName(CaptureMode.STANDARD);
        SharedFeed.getDefault().choose(prepared.airway());
        Windows.show(Windows.LIVE);
    }
}
