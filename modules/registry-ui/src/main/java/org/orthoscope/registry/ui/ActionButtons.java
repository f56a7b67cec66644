package org.orthoscope.registry.ui;

import java.awt.GridLayout;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.openide.awt.Actions;
import org.openide.util.ContextAwareAction;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.orthoscope.workbench.SelectedScope;

/** A button for each action in the layer folder {@link SelectedScope#ACTIONS}, whichever modules put them there. */
final class ActionButtons {
    private ActionButtons() {}

    /** @param context what the actions act on, whichever window has the focus */
    static JPanel panel(Lookup context) {
        var panel = new JPanel(new GridLayout(0, 1, 0, 8));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        for (Action action : Utilities.actionsForPath(SelectedScope.ACTIONS)) {
            // The platform gives null for a separator.
            if (action != null) {
                var button = new JButton(inContext(action, context));
                button.setText(Actions.cutAmpersand(button.getText()));
                panel.add(button);
            }
        }
        return panel;
    }

    private static Action inContext(Action action, Lookup context) {
        return action instanceof ContextAwareAction aware ? aware.createContextAwareInstance(context) : action;
    }
}
