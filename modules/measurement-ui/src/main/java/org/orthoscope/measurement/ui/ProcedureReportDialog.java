package org.orthoscope.measurement.ui;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.summary.ProcedureReport;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.Names;
import org.orthoscope.room.ProcedureCommand;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;

/** Asks what goes into a procedure's report. The note and the clinic's name are stored, so the report can be made again. */
@ServiceProvider(service = ProcedureCommand.class)
public final class ProcedureReportDialog implements ProcedureCommand {
    private static final int PICTURES_HEIGHT = 150;

    private record Known(Visit visit, String clinic) {}

    @Override
    public String title() {
        return "Procedure report…";
    }

    @Override
    public void run(long procedure) {
        Casebook casebook = Casebook.getDefault();
        Jobs.run(
                "Reading the procedure",
                progress -> new Known(casebook.visit(procedure), casebook.clinicName()),
                ProcedureReportDialog::ask);
    }

    private static void ask(Known known) {
        Visit visit = known.visit();
        Form form = new Form("Report of procedure " + visit.number())
                .explain(visit.patient().words()
                        + ". The report lists every measurement, beside those of the patient's previous visit.");
        JTextField clinic = form.line("Clinic", "report.clinic", known.clinic());
        Map<Item, JCheckBox> boxes = new LinkedHashMap<>();
        Box pictures = Box.createVerticalBox();
        List<Item> usual = ProcedureReport.usualPictures(visit);
        for (Item item : visit.items(Item.Kind.SNAPSHOT)) {
            JCheckBox box = PlainText.literal(new JCheckBox());
            box.setText(Labels.item(item));
            box.setSelected(usual.contains(item));
            boxes.put(item, box);
            pictures.add(box);
        }
        var pane = new JScrollPane(pictures);
        pane.setPreferredSize(new Dimension(0, PICTURES_HEIGHT));
        pane.setMinimumSize(pane.getPreferredSize());
        form.field("Pictures", "report.pictures", pane);
        JTextArea note = form.lines("Note", "report.note", visit.note());
        note.setRows(5);
        note.getParent().getParent().setMinimumSize(note.getPreferredScrollableViewportSize());
        form.open("Export…", () -> {
            List<Item> chosen = boxes.keySet().stream()
                    .filter(item -> Objects.requireNonNull(boxes.get(item)).isSelected())
                    .toList();
            String typedClinic = clinic.getText();
            String typedNote = note.getText();
            Optional<Path> file = FileDialogs.save(pane, "Export", "procedure-" + visit.number(), "pdf");
            return progress -> {
                Visit noted = store(known, typedClinic, typedNote);
                if (file.isPresent()) {
                    ProcedureReport.getDefault()
                            .write(noted, chosen, Paper.of(Locale.getDefault()), file.get(), progress);
                }
                return file.map(written -> "Saved " + written).orElse("The note is saved. Nothing was exported");
            };
        });
    }

    private static Visit store(Known known, String clinic, String note) throws UnusableInput {
        Casebook casebook = Casebook.getDefault();
        if (!clinic.equals(known.clinic())) {
            casebook.setClinicName(clinic);
        }
        Visit now = casebook.visit(known.visit().number());
        if (!now.opening().equals(known.visit().opening())) {
            throw new UnusableInput("The procedure's patient has changed meanwhile. Open the report again.");
        }
        if (!now.note().equals(Names.note(note, "note"))) {
            casebook.setNote(known.visit(), note);
        }
        return casebook.visit(now.number());
    }
}
