package org.orthoscope.room;

import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.ListCellRenderer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.orthoscope.workbench.PlainText;

/** Small parts that the windows share. */
public final class Widgets {
    private Widgets() {}

    /** Shows each item as plain text. */
    public static <T> ListCellRenderer<T> renderer(Function<T, String> words) {
        DefaultListCellRenderer label = PlainText.literal(new DefaultListCellRenderer());
        return (list, item, index, selected, focused) -> label.getListCellRendererComponent(
                list, item == null ? " " : words.apply(item), index, selected, focused);
    }

    public static void onTyping(JTextComponent field, Runnable action) {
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
