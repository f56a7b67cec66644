package org.orthoscope.room;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.Patients;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Asks who a procedure is for. */
public final class PatientDialogs {
    private PatientDialogs() {}

    /** The room changes at once, without waiting for the registry. */
    static void start() {
        Form form = new Form("Start a procedure");
        ProcedureRoom room = ProcedureRoom.getDefault();
        room.state()
                .open()
                .ifPresent(open -> form.explain(
                        "This ends the open procedure (" + open.patient().words() + ")."));
        form.open("Start", fields(form, Patient.UNKNOWN), room::start);
    }

    static void name(OpenProcedure procedure) {
        Form form = new Form("Name this patient")
                .explain("All that has been taken since "
                        + Times.minute(procedure.opening().startedAt()) + " will be filed under this patient.");
        Supplier<Jobs.Job<Patient>> typed = fields(form, procedure.patient());
        form.open("Name", () -> {
            Jobs.Job<Patient> patient = typed.get();
            return progress -> {
                Patient named = patient.run(progress);
                if (named.id().isEmpty()) {
                    throw new UnusableInput("The patient ID is empty. Type or scan it.");
                }
                ProcedureRoom.getDefault().name(procedure, named);
                return "The patient is named";
            };
        });
    }

    /** Corrects whose a stored procedure is. If it is open here, it ends. */
    public static void correct(Visit visit) {
        Form form = new Form("Set the patient")
                .explain(
                        "Files procedure " + visit.number()
                                + " under this patient. Under another ID it becomes a new DICOM study: what was exported before must be withdrawn where it went. If it is open here, it ends.");
        // The name and the birth date of a wrong patient must not be carried over by oversight.
        Supplier<Jobs.Job<Patient>> typed =
                fields(form, visit.patient().id().isEmpty() ? visit.patient() : Patient.UNKNOWN);
        form.open("Set", () -> {
            Jobs.Job<Patient> patient = typed.get();
            return progress -> {
                Casebook.getDefault().identify(visit, patient.run(progress));
                ProcedureRoom.getDefault().noteStored(Casebook.getDefault().visit(visit.number()));
                return "The patient is set";
            };
        });
    }

    private static Supplier<Jobs.Job<Patient>> fields(Form form, Patient known) {
        JTextField id = form.line("Patient ID", "patient", known.id().orElse(""));
        JTextField name = form.line("Name", "patient.name", known.name());
        JTextField born = form.line(
                "Birth date",
                "patient.born",
                known.birthDate().map(LocalDate::toString).orElse(""));
        name.putClientProperty("JTextField.placeholderText", "Family, Given (optional)");
        born.putClientProperty("JTextField.placeholderText", "1970-01-31 (optional)");
        return () -> {
            List<String> texts =
                    Stream.of(id, name, born).map(JTextField::getText).toList();
            return progress ->
                    Patients.typed(texts.get(0), texts.get(1), texts.get(2), LocalDate.now(ZoneId.systemDefault()));
        };
    }
}
