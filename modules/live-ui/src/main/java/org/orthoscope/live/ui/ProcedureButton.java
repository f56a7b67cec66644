package org.orthoscope.live.ui;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.orthoscope.registry.Procedure;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.CurrentProcedure;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;

/** Names the procedure that snapshots go to, and starts and ends one. */
final class ProcedureButton extends JButton {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_ID = 20;

    private final transient CurrentProcedure current = CurrentProcedure.getDefault();

    ProcedureButton() {
        PlainText.literal(this).setName("live.procedure");
        setToolTipText("Snapshots go to this procedure. The first one starts a procedure if there is none.");
        addActionListener(event -> dropMenu());
        current.changes().addChangeListener(event -> showProcedure());
        showProcedure();
    }

    private void showProcedure() {
        setText(current.get().map(ProcedureButton::nameOf).orElse("No procedure") + "  ▾");
    }

    private static String nameOf(Procedure procedure) {
        return procedure
                .patientId()
                .map(id -> "Patient " + (id.length() > LONGEST_ID ? "…" + id.substring(id.length() - LONGEST_ID) : id))
                .orElse("Procedure " + procedure.id() + ", no patient ID");
    }

    private void dropMenu() {
        var menu = new JPopupMenu();
        menu.add("New procedure…").addActionListener(event -> askForPatient());
        JMenuItem end = menu.add("End the procedure");
        end.setEnabled(current.get().isPresent());
        end.addActionListener(event -> current.end());
        menu.show(this, 0, getHeight());
    }

    private void askForPatient() {
        var patient = new JTextField(20);
        patient.setName("patient");
        var form = new Column(380);
        form.field("Patient ID (optional)", patient);
        var question = new DialogDescriptor(form, "New procedure");
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            Optional<String> id = Optional.of(patient.getText());
            // If the new one cannot be started, the next snapshot must not go to the last patient.
            current.end();
            Jobs.run("Starting the procedure", progress -> current.start(id), started -> {});
        }
    }
}
