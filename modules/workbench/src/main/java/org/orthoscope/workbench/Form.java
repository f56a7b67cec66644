package org.orthoscope.workbench;

import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;

/** A dialog that asks for a change. If the registry refuses, it stays open with the reason and what was typed. */
public final class Form {
    private static final int WIDTH = 600;

    private final String title;
    private final Column rows = new Column(WIDTH);
    private final JTextArea problem = PlainText.paragraph("");

    public Form(String title) {
        this.title = title;
    }

    public Form explain(String text) {
        rows.row(PlainText.paragraph(text));
        return this;
    }

    /** A component that takes the whole width. */
    public Form row(JComponent component) {
        rows.row(component);
        return this;
    }

    public <T extends JComponent> T field(String label, String name, T control) {
        control.setName(name);
        rows.field(label, control);
        return control;
    }

    public JTextField line(String label, String name, String text) {
        return field(label, name, new JTextField(text));
    }

    public JTextArea lines(String label, String name, String text) {
        var area = new JTextArea(text, 2, 0);
        area.setName(name);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        // Without this, Tab would be typed into the text.
        area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        var pane = new JScrollPane(area);
        pane.setMinimumSize(pane.getPreferredSize());
        rows.field(label, pane);
        return area;
    }

    /** Sets how much room a refusal gets before it scrolls. */
    public Form withRoomFor(int problemLines) {
        problem.setRows(problemLines);
        return this;
    }

    /** For a change that ends in a sentence for the status line. */
    public void open(String verb, Supplier<Jobs.Job<String>> change) {
        open(verb, change, StatusDisplayer.getDefault()::setStatusText);
    }

    /**
     * Shows the dialog until the change is made or the user gives up.
     *
     * @param change reads the controls on the event thread, and gives the job to run off it
     */
    public <T> void open(String verb, Supplier<Jobs.Job<T>> change, Consumer<? super T> onDone) {
        problem.setName("problem");
        problem.setRows(Math.max(3, problem.getRows()));
        problem.setForeground(Tone.FAIL.colour());
        var refusal = new JScrollPane(problem);
        refusal.setBorder(BorderFactory.createEmptyBorder());
        refusal.setMinimumSize(refusal.getPreferredSize());
        rows.row(refusal);
        rows.setPreferredSize(new Dimension(WIDTH, rows.getPreferredSize().height));

        var submit = new JButton(verb);
        var descriptor = new DialogDescriptor(rows, title);
        descriptor.setOptions(new Object[] {submit, DialogDescriptor.CANCEL_OPTION});
        descriptor.setValue(submit);
        descriptor.setClosingOptions(new Object[] {DialogDescriptor.CANCEL_OPTION});
        Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        submit.addActionListener(event -> {
            submit.setEnabled(false);
            problem.setText("");
            Jobs.run(
                    title,
                    refusedHere(change.get(), dialog),
                    result -> result.ifPresent(done -> {
                        dialog.setVisible(false);
                        onDone.accept(done);
                    }),
                    () -> submit.setEnabled(true));
        });
        dialog.setVisible(true);
        dialog.dispose();
    }

    private <T> Jobs.Job<Optional<T>> refusedHere(Jobs.Job<T> job, Dialog dialog) {
        return progress -> {
            try {
                return Optional.of(job.run(progress));
            } catch (UnusableInput refusal) {
                EventQueue.invokeLater(() -> show(String.valueOf(refusal.getMessage()), dialog));
                return Optional.empty();
            }
        };
    }

    private void show(String refusal, Dialog dialog) {
        if (dialog.isVisible()) {
            problem.setText(refusal);
        } else {
            Messages.show(title, refusal);
        }
    }
}
