package org.orthoscope.workbench;

import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** Components that show text as it is. Swing would render a serial or file name that starts with an HTML tag. */
public final class PlainText {
    private PlainText() {}

    public static JLabel label(String text) {
        JLabel label = literal(new JLabel());
        label.setText(text);
        return label;
    }

    /** Text that wraps to the width that it is given. */
    public static JTextArea paragraph(String text) {
        var area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        area.setFont(UIManager.getFont("Label.font"));
        return area;
    }

    /** Turns HTML off for any text that is set from now on. */
    public static <T extends JComponent> T literal(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }
}
