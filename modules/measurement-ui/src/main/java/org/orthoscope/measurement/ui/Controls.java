package org.orthoscope.measurement.ui;

import java.awt.Insets;
import javax.swing.AbstractButton;
import javax.swing.JTextArea;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** Small parts that these windows share. */
final class Controls {
    private Controls() {}

    /** A narrow button that leaves the keyboard with the picture. */
    static <T extends AbstractButton> T compact(T button, String tip, Runnable action) {
        button.setMargin(new Insets(5, 9, 5, 9));
        button.setRequestFocusEnabled(false);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    static JTextArea text(String name, String text, Tone tone) {
        JTextArea area = PlainText.paragraph(text);
        area.setName(name);
        area.setForeground(tone.colour());
        area.setFont(area.getFont().deriveFont(area.getFont().getSize2D() - 1.5f));
        return area;
    }
}
