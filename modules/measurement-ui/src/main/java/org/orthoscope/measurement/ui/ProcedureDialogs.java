package org.orthoscope.measurement.ui;

import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.workbench.CurrentProcedure;
import org.orthoscope.workbench.Form;

/** Changes whose a procedure is, and deletes a patient's data. */
final class ProcedureDialogs {
    private ProcedureDialogs() {}

    static void identify(Procedure procedure) {
        Form form = new Form("Set the patient ID")
                .explain(
                        "Files procedure " + procedure.id() + " under this patient. If it is under way here, it ends.");
        JTextField patient = form.line(
                "Patient ID", "procedure.patient", procedure.patientId().orElse(""));
        form.open("Set", () -> {
            String id = patient.getText();
            return progress -> {
                Procedures.getDefault().identify(procedure, id);
                endIfCurrent(procedure);
                return "The patient ID is set";
            };
        });
    }

    /** The user types the patient ID or the procedure's number, which a slip of the mouse cannot do. */
    static void delete(Procedure procedure) {
        String word = procedure.patientId().orElse(Long.toString(procedure.id()));
        Form form = new Form("Delete patient data")
                .explain("Deletes procedure " + procedure.id()
                        + " with its snapshots and measurements, for good. Backups,"
                        + " recordings and exported files are not touched: delete those yourself.");
        var all = new JCheckBox("All procedures of this patient");
        if (procedure.patientId().isPresent()) {
            form.field("Also delete", "delete.all", all);
        }
        form.explain("To confirm, type: " + word);
        JTextField confirmation = form.line("Confirmation", "delete.confirmation", "");
        form.open(
                "Delete",
                () -> {
                    boolean confirmed = Names.same(confirmation.getText(), word);
                    Optional<String> patient = procedure.patientId().filter(any -> all.isSelected());
                    return progress -> {
                        if (!confirmed) {
                            throw new UnusableInput("That is not \"" + word + "\". Nothing was deleted.");
                        }
                        List<Procedure> doomed = patient.isPresent()
                                ? Procedures.getDefault().proceduresOf(patient.get())
                                : List.of(procedure);
                        Procedures.getDefault().erase(doomed);
                        return doomed;
                    };
                },
                ProcedureDialogs::forget);
    }

    private static void forget(List<Procedure> deleted) {
        for (Procedure procedure : deleted) {
            endIfCurrent(procedure);
            MeasureWindow.closeAllOf(procedure.id());
        }
        StatusDisplayer.getDefault().setStatusText("Procedures deleted: " + deleted.size());
    }

    private static void endIfCurrent(Procedure procedure) {
        if (CurrentProcedure.getDefault().get().equals(Optional.of(procedure))) {
            CurrentProcedure.getDefault().end();
        }
    }
}
