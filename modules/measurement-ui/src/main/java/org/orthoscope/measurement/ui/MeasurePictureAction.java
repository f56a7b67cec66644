package org.orthoscope.measurement.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.procedure.Patients;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SelectedScope;

/** Measures a picture file, in a procedure of its own: it need not belong to the patient who is in the room. */
@ActionID(category = "Measure", id = "org.orthoscope.measurement.ui.MeasurePictureAction")
@ActionRegistration(displayName = "Measure a &picture file…")
@ActionReference(path = "Menu/Measure", position = 200)
public final class MeasurePictureAction implements ActionListener {
    private static final String TITLE = "Measure a picture file";

    @Override
    public void actionPerformed(ActionEvent event) {
        SelectedScope.getDefault()
                .get()
                .filter(scope -> !scope.simulated())
                .ifPresentOrElse(
                        scope -> FileDialogs.pictures(WindowManager.getDefault().getMainWindow(), TITLE, false)
                                .forEach(file -> ask(scope, file)),
                        () -> Messages.show(
                                TITLE, "Select the real scope that took the picture in the Scopes window first."));
    }

    private static void ask(Scope scope, Path file) {
        String mode = SelectedScope.getDefault().modeName();
        Form form = new Form(TITLE)
                .explain(file.getFileName() + " must be a raw, uncorrected frame from the scope " + scope.serial()
                        + ". Orthoscope cannot tell if it is not. It will be kept in a new procedure.");
        JTextField patient = form.line("Patient ID", "picture.patient", "");
        form.open(
                "Measure",
                () -> {
                    String id = patient.getText();
                    return progress ->
                            Session.open(keep(file, Setup.of(scope, mode), id, progress), Optional.empty(), progress);
                },
                MeasureWindow::show);
    }

    private static Snapshot keep(Path file, Setup setup, String patientId, Progress progress) throws UnusableInput {
        AssessedFrame frame = StillFrames.getDefault().ofFile(file, setup);
        frame.requireCalibration();
        ProcedureRoom room = ProcedureRoom.getDefault();
        return MeasureAction.snapshotOf(
                room.keep(room.captureFor(Patients.typed(patientId, "", "", LocalDate.MAX), frame)), progress);
    }
}
