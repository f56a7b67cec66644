package org.orthoscope.live.ui;

import java.awt.GridLayout;
import java.util.EnumMap;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The choice of {@link Mode}. The lit button says what is on screen, so "Corrected" is never lit over raw video. */
final class ModeButtons extends JPanel {
    private static final long serialVersionUID = 1L;

    private final EnumMap<Mode, JToggleButton> buttons = new EnumMap<>(Mode.class);
    private final ButtonGroup group = new ButtonGroup();
    private volatile Mode chosen = Mode.CORRECTED;

    ModeButtons(Runnable onChoice) {
        super(new GridLayout(1, 0, 6, 0));
        for (Mode mode : Mode.values()) {
            var button = new JToggleButton(mode.label());
            button.addActionListener(event -> {
                chosen = mode;
                onChoice.run();
            });
            buttons.put(mode, button);
            group.add(button);
            add(button);
        }
        setCorrectable(false);
    }

    /** The user's last choice, which holds again once a calibration applies. Any thread may ask. */
    Mode chosen() {
        return chosen;
    }

    void setCorrectable(boolean correctable) {
        buttons.forEach((mode, button) -> {
            button.setEnabled(correctable);
            group.setSelected(button.getModel(), mode == (correctable ? chosen : Mode.RAW));
        });
    }
}
