package org.orthoscope.measurement.ui;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.summary.ProcedureReport;
import org.orthoscope.print.Paper;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.room.ItemActions;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Exports a procedure, and deletes a patient's data. */
final class ProcedureDialogs {
    private ProcedureDialogs() {}

    static void export(Visit visit, Component parent) {
        FileDialogs.open(parent, "Export procedure " + visit.number() + " to a folder", "Folders", List.of())
                .ifPresent(folder -> Jobs.run(
                        "Exporting the procedure",
                        progress -> {
                            int pictures = PictureExport.getDefault()
                                    .write(visit, folder, progress.part(0, 0.8))
                                    .size();
                            ProcedureReport.getDefault()
                                    .write(
                                            visit,
                                            ProcedureReport.usualPictures(visit),
                                            Paper.of(Locale.getDefault()),
                                            folder.resolve("procedure " + visit.number() + " report.pdf"),
                                            progress.part(0.8, 1));
                            return pictures + 1;
                        },
                        files ->
                                StatusDisplayer.getDefault().setStatusText("Files saved in " + folder + ": " + files)));
    }

    /** The user types the patient ID or the procedure's number, which a slip of the mouse cannot do. */
    static void delete(Visit visit) {
        String word = visit.patient().id().orElse(Long.toString(visit.number()));
        Form form = new Form("Delete patient data")
                .explain(
                        "Deletes procedure " + visit.number()
                                + " with its snapshots, recordings and measurements, for good. Backups, exported files and videos at other stations are not touched: delete those yourself.");
        var all = new JCheckBox("All procedures of this patient");
        if (visit.patient().id().isPresent()) {
            form.field("Also delete", "delete.all", all);
        }
        form.explain("To confirm, type: " + word);
        JTextField confirmation = form.line("Confirmation", "delete.confirmation", "");
        form.open(
                "Delete",
                () -> {
                    boolean confirmed = Names.same(confirmation.getText(), word);
                    Optional<String> patient = visit.patient().id().filter(any -> all.isSelected());
                    return progress -> {
                        if (!confirmed) {
                            throw new UnusableInput("That is not \"" + word + "\". Nothing was deleted.");
                        }
                        return erase(
                                patient.isPresent()
                                        ? Procedures.getDefault().proceduresOf(patient.get())
                                        : List.of(new Procedure(
                                                visit.number(),
                                                visit.opening().startedAt(),
                                                visit.patient().id(),
                                                visit.opening().operator())));
                    };
                },
                deleted -> {
                    deleted.forEach(gone -> ItemActions.forget(gone.items()));
                    StatusDisplayer.getDefault().setStatusText("Procedures deleted: " + deleted.size());
                });
    }

    private static List<Visit> erase(List<Procedure> doomed) throws UnusableInput {
        List<Visit> visits = new ArrayList<>();
        for (Procedure procedure : doomed) {
            Visit visit = Casebook.getDefault().visit(procedure.id());
            ProcedureRoom.getDefault().release(visit.opening().uid());
            visits.add(visit);
        }
        Procedures.getDefault().erase(doomed);
        return visits;
    }
}
