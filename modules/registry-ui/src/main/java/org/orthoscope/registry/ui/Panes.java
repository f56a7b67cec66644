package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The pieces of layout that this module's windows share. */
final class Panes {
    private Panes() {}

    static JScrollPane scrolling(JComponent content) {
        var pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** A strip with one component that takes the spare room, and then others at their own size. */
    static JPanel bar(JComponent wide, JComponent... others) {
        var right = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
        Stream.of(others).forEach(right::add);
        var bar = new JPanel(new BorderLayout(6, 0));
        bar.setBorder(BorderFactory.createEmptyBorder(6, 12, 6, 6));
        bar.add(wide, BorderLayout.CENTER);
        bar.add(right, BorderLayout.EAST);
        return bar;
    }

    static JTextField searchField(String name, String hint, Runnable onChange) {
        var field = new JTextField();
        field.setName(name);
        field.putClientProperty(ScannerKeys.SEEKS_SCOPES, true);
        field.putClientProperty("JTextField.placeholderText", hint);
        field.putClientProperty("JTextField.showClearButton", true);
        field.getAccessibleContext().setAccessibleName(hint);
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                onChange.run();
            }
        });
        return field;
    }

    /** Text that takes no room while there is nothing to say. */
    static JTextArea notice(String name) {
        JTextArea notice = PlainText.paragraph("");
        notice.setName(name);
        notice.setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        notice.setVisible(false);
        return notice;
    }

    static void say(JTextArea notice, Tone tone, String text) {
        notice.setForeground(tone.colour());
        if (!text.equals(notice.getText())) {
            notice.setText(text);
        }
        notice.setVisible(!text.isEmpty());
    }

    /** Tells what a long job has done. */
    static void report(String title, String text) {
        var column = new Column(520);
        JTextArea message = PlainText.paragraph(text);
        message.setName("message");
        column.row(message);
        present(title, column);
    }

    /** Shows a result in a dialog that has only a button to close it. */
    static void present(String title, JComponent content) {
        var descriptor = new DialogDescriptor(content, title);
        descriptor.setOptions(new Object[] {DialogDescriptor.CLOSED_OPTION});
        DialogDisplayer.getDefault().notify(descriptor);
    }
}
