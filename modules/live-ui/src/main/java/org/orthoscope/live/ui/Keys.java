package org.orthoscope.live.ui;

import java.awt.Dialog;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import javax.swing.AbstractButton;

/**
 * Single keys that work wherever the focus is, outside dialogs. They are function keys, because a barcode scanner types
 * all the others. A pedal that is held down counts once.
 */
final class Keys implements KeyEventDispatcher {
    /** Longer than any system's pause before a held key repeats. It also ends a hold whose release went elsewhere. */
    private static final long HOLD_MILLIS = 1200;

    private final Map<Integer, AbstractButton> buttons = new HashMap<>();
    private final Map<Integer, Long> held = new HashMap<>();

    void bind(int keyCode, AbstractButton button) {
        buttons.put(keyCode, button);
    }

    void setListening(boolean listening) {
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.removeKeyEventDispatcher(this);
        if (listening) {
            focus.addKeyEventDispatcher(this);
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        AbstractButton button = buttons.get(event.getKeyCode());
        if (button == null) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            held.remove(event.getKeyCode());
            return false;
        }
        if (event.getModifiersEx() != 0
                || (KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow() instanceof Dialog dialog
                        && dialog.isShowing())) {
            return false;
        }
        Long since = held.put(event.getKeyCode(), event.getWhen());
        if (since == null || event.getWhen() - since > HOLD_MILLIS) {
            button.doClick(0);
        }
        return true;
    }
}
