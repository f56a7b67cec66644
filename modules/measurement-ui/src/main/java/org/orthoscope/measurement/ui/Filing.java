package org.orthoscope.measurement.ui;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Names;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Saves and exports a session's study. Only what is saved is exported, so every report has a record behind it. */
final class Filing {
    private final Session session;
    private final Component parent;
    private boolean saving;

    private enum Format {
        PDF("PDF report", "pdf"),
        CSV("CSV table", "csv"),
        DICOM("DICOM image", "dcm");

        private final String title;
        private final String extension;

        Format(String title, String extension) {
            this.title = title;
            this.extension = extension;
        }

        void write(Report report, Path file) throws UnusableInput {
            switch (this) {
                case PDF -> report.writePdf(Paper.of(Locale.getDefault()), file);
                case CSV -> report.writeCsv(file);
                case DICOM -> report.writeDicom(file);
            }
        }

        @Override
        public String toString() {
            return title;
        }
    }

    Filing(Session session, Component parent) {
        this.session = session;
        this.parent = parent;
    }

    void save() {
        saveThen(saved -> StatusDisplayer.getDefault().setStatusText("Saved as measurement " + saved.id()));
    }

    void report() {
        saveThen(this::ask);
    }

    void saveThen(Consumer<Measurement> next) {
        Optional<Measurement> older = session.saved();
        Study study = session.study();
        if (older.isPresent() && !session.hasUnsavedEdits()) {
            next.accept(older.get());
        } else if (!saving) {
            saving = true;
            Jobs.run(
                    "Saving the measurement",
                    progress -> session.procedure().save(study, older.filter(it -> !it.superseded())),
                    saved -> {
                        session.markSaved(saved, study);
                        next.accept(saved);
                    },
                    () -> saving = false);
        }
    }

    private void ask(Measurement saved) {
        Form form = new Form("Report of measurement " + saved.id());
        JComboBox<Format> formats = form.field("Format", "report.format", new JComboBox<>(Format.values()));
        JTextField name = form.line("Patient's name", "report.name", "");
        name.putClientProperty("JTextField.placeholderText", "Family, Given (in place of the procedure's; not stored)");
        JCheckBox masked =
                form.field("Pictures", "report.masked", new JCheckBox("Mask the video processor's text", true));
        form.explain("That blacks out all around the scope's view. Cover text inside it with the Mask tool.");
        ProcedureFrames procedure = session.procedure();
        form.open("Export…", () -> {
            Format format = formats.getItemAt(formats.getSelectedIndex());
            String typed = name.getText();
            boolean mask = masked.isSelected();
            Optional<Path> file = FileDialogs.save(parent, "Export", "measurement-" + saved.id(), format.extension);
            return progress -> {
                if (file.isEmpty()) {
                    return "Nothing was exported";
                }
                progress.step("Reading the frames", 0.1);
                Report report = procedure.report(
                        saved,
                        Optional.of(Names.line(typed, "patient's name")).filter(given -> !given.isEmpty()),
                        mask);
                progress.step("Writing", 0.5);
                format.write(report, file.get());
                return "Saved " + file.get();
            };
        });
    }
}
