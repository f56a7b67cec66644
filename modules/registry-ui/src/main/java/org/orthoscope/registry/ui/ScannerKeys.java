package org.orthoscope.registry.ui;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.OnShowing;
import org.orthoscope.registry.Barcode;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.SelectedScope;

/**
 * Selects the scope whose barcode is scanned, whichever window is in front.
 *
 * <p>Keys that may be part of a {@link Burst} are held back, so that a scan sets off no shortcut. If they turn out to be
 * typing, they are passed on in their order. A scan that names no scope still reaches a text field, where it may be a
 * patient's ID. A dialog's text fields get all keys at once.
 */
@OnShowing
public final class ScannerKeys implements Runnable {
    /** The client property of a text field in which any scan is meant as a scope's. */
    static final String SEEKS_SCOPES = "orthoscope.seeksScopes";

    private static final int WAIT_MILLIS = 2 * Burst.LONGEST_GAP_MILLIS;

    private final Burst burst = new Burst();
    private final List<KeyEvent> held = new ArrayList<>();
    private final Timer timeout = new Timer(WAIT_MILLIS, event -> release());
    private boolean releasing;
    private boolean ended;

    @Override
    public void run() {
        timeout.setRepeats(false);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this::take);
    }

    /** Returns whether the key must go no further for now. */
    private boolean take(KeyEvent key) {
        if (releasing
                || (takesText(key.getComponent()) && SwingUtilities.getRoot(key.getComponent()) instanceof Dialog)) {
            return false;
        }
        char character = key.getKeyChar();
        boolean terminator = character == '\n' || character == '\t';
        if (key.getID() != KeyEvent.KEY_PRESSED) {
            return (ended && terminator) || (!held.isEmpty() && hold(key));
        }
        ended = terminator
                && burst.end(key.getWhen())
                        .filter(scan -> accept(scan, key.getComponent()))
                        .isPresent();
        if (ended) {
            held.clear();
            return true;
        }
        if (character == KeyEvent.CHAR_UNDEFINED && !held.isEmpty()) {
            return hold(key);
        }
        boolean text = character == Barcode.GROUP_SEPARATOR
                || (character != KeyEvent.CHAR_UNDEFINED
                        && !Character.isISOControl(character)
                        && !key.isAltDown()
                        && !key.isMetaDown());
        if (text && burst.add(character, key.getWhen())) {
            return hold(key);
        }
        release();
        return false;
    }

    private boolean hold(KeyEvent key) {
        held.add(key);
        timeout.restart();
        return true;
    }

    private void release() {
        List<KeyEvent> keys = List.copyOf(held);
        held.clear();
        for (KeyEvent key : keys) {
            releasing = true;
            // A key may open a modal dialog, whose own events must find the scanner listening again.
            EventQueue.invokeLater(() -> releasing = false);
            key.getComponent().dispatchEvent(key);
        }
        releasing = false;
    }

    private static boolean takesText(Component focus) {
        return focus instanceof JTextComponent field
                && field.isEditable()
                && field.getClientProperty(SEEKS_SCOPES) == null;
    }

    private static boolean accept(String scanned, Component focus) {
        SelectedScope station = SelectedScope.getDefault();
        Optional<Scope> scope = Barcode.find(scanned, RegistryWatch.getDefault().scopes());
        if (scope.isPresent()) {
            station.select(scope.get());
            StatusDisplayer.getDefault().setStatusText("Scanned " + scope.get().serial());
            return true;
        }
        if (takesText(focus)) {
            return false;
        }
        // Someone has picked up another scope, so the last one's calibration must stop applying.
        station.clear();
        Messages.show(
                "Unknown barcode",
                "No scope has the serial number \"" + Barcode.serialIn(scanned)
                        + "\", so none is selected now. Add the scope, or select it in the list.");
        return true;
    }
}
