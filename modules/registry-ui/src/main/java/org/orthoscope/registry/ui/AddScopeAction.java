package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.orthoscope.workbench.SelectedScope;

/** Asks for a new scope, and selects it. */
@ActionID(category = "Scope", id = "org.orthoscope.registry.ui.AddScopeAction")
@ActionRegistration(displayName = "&Add scope…")
@ActionReferences({
    @ActionReference(path = "Menu/Scope", position = 100),
    @ActionReference(path = SelectedScope.ACTIONS, position = 100)
})
public final class AddScopeAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        ScopeDialog.add(SelectedScope.getDefault()::select);
    }
}
