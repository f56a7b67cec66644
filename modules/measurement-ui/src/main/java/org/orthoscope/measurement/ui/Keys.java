package org.orthoscope.measurement.ui;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Binds shortcuts. */
final class Keys {
    private Keys() {}

    /** The keys are named as for {@link KeyStroke#getKeyStroke(String)}. */
    static void bind(JComponent component, int condition, Runnable action, String... keys) {
        for (String key : keys) {
            component.getInputMap(condition).put(KeyStroke.getKeyStroke(key), key);
            component.getActionMap().put(key, new AbstractAction() {
                private static final long serialVersionUID = 1L;

                @Override
                public void actionPerformed(ActionEvent event) {
                    action.run();
                }
            });
        }
    }
}
