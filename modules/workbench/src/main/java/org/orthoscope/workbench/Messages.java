package org.orthoscope.workbench;

import java.awt.Dimension;
import java.awt.EventQueue;
import javax.swing.JTextArea;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Tells the user something in a dialog. */
public final class Messages {
    private static final int WIDTH = 480;

    private Messages() {}

    /** Returns at once. Any thread may call it. */
    public static void show(String title, String text) {
        EventQueue.invokeLater(() -> {
            JTextArea message = PlainText.paragraph(text);
            message.setName("message");
            // Wrapped text knows its height only once it has a width.
            message.setSize(WIDTH, Short.MAX_VALUE);
            message.setPreferredSize(new Dimension(WIDTH, message.getPreferredSize().height));
            var dialog = new NotifyDescriptor.Message(message, NotifyDescriptor.WARNING_MESSAGE);
            dialog.setTitle(title);
            DialogDisplayer.getDefault().notify(dialog);
        });
    }
}
