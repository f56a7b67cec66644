package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;

/** Adds a scope and selects it. If the registry refuses, the dialog stays open with the reason and what was typed. */
final class AddScopeDialog {
    private final JTextField serial = new JTextField(28);
    private final JTextField model = new JTextField(28);
    private final JTextArea problem = PlainText.paragraph("");
    private final JButton add = new JButton("Add");
    private final Dialog dialog;

    AddScopeDialog() {
        var descriptor = new DialogDescriptor(form(), "Add scope");
        descriptor.setOptions(new Object[] {add, DialogDescriptor.CANCEL_OPTION});
        descriptor.setValue(add);
        descriptor.setClosingOptions(new Object[] {DialogDescriptor.CANCEL_OPTION});
        dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        add.addActionListener(event -> submit());
    }

    void open() {
        dialog.setVisible(true);
        dialog.dispose();
    }

    private JPanel form() {
        serial.setName("serial");
        model.setName("model");
        problem.setName("problem");
        problem.setRows(3);
        problem.setForeground(Tone.FAIL.colour());

        var fields = new JPanel(new GridLayout(0, 1));
        fields.add(labelFor(serial, "Serial number, as printed on the scope"));
        fields.add(serial);
        fields.add(labelFor(model, "Model (optional)"));
        fields.add(model);
        var form = new JPanel(new BorderLayout(0, 10));
        form.setBorder(BorderFactory.createEmptyBorder(8, 16, 0, 16));
        form.add(fields, BorderLayout.NORTH);
        form.add(problem, BorderLayout.CENTER);
        return form;
    }

    private static JLabel labelFor(JTextField field, String text) {
        var label = new JLabel(text);
        label.setLabelFor(field);
        return label;
    }

    private void submit() {
        String typedSerial = serial.getText();
        String typedModel = model.getText();
        add.setEnabled(false);
        Jobs.run(
                "Adding the scope",
                progress -> store(typedSerial, typedModel),
                added -> added.ifPresent(this::finish),
                () -> add.setEnabled(true));
    }

    private Optional<Scope> store(String typedSerial, String typedModel) {
        try {
            return Optional.of(Registry.getDefault().add(ScopeDetails.of(typedSerial, typedModel)));
        } catch (UnusableInput refusal) {
            EventQueue.invokeLater(() -> {
                problem.setText(refusal.getMessage());
                serial.requestFocusInWindow();
            });
            return Optional.empty();
        }
    }

    private void finish(Scope added) {
        SelectedScope.getDefault().select(added);
        dialog.setVisible(false);
    }
}
