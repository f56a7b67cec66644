package org.orthoscope.measurement.ui;

import java.awt.Insets;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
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

    /** Shows each item as plain text. */
    static <T> ListCellRenderer<T> renderer(Function<T, String> words) {
        DefaultListCellRenderer label = PlainText.literal(new DefaultListCellRenderer());
        return (list, item, index, selected, focused) -> label.getListCellRendererComponent(
                list, item == null ? " " : words.apply(item), index, selected, focused);
    }

    static void onTyping(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                action.run();
            }
        });
    }
}
