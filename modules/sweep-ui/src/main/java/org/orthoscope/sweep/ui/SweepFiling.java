package org.orthoscope.sweep.ui;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openide.awt.StatusDisplayer;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.Measurement;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.view.WallMesh;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;

/** Saves and exports a session's sweep. Only what is saved is exported, so every file has a record behind it. */
final class SweepFiling {
    private final SweepSession session;
    private final Component parent;
    private boolean saving;

    SweepFiling(SweepSession session, Component parent) {
        this.session = session;
        this.parent = parent;
    }

    void save() {
        saveThen(saved -> StatusDisplayer.getDefault().setStatusText("Saved as measurement " + saved.id()));
    }

    void report() {
        export("pdf", saved -> file -> reportOf(saved).writePdf(Paper.of(Locale.getDefault()), file));
    }

    void table() {
        export("csv", saved -> file -> reportOf(saved).writeCsv(file));
    }

    void shape() {
        WallMesh mesh = session.mesh().orElseThrow();
        Optional<SweepScale> scale = session.study().scale();
        export("stl", saved -> file -> mesh.writeStl(scale, file));
    }

    void saveThen(Consumer<Measurement> next) {
        Optional<Measurement> older = session.saved();
        SweepStudy study = session.study();
        if (!session.isUnsaved()) {
            next.accept(older.orElseThrow());
        } else if (!saving) {
            saving = true;
            Jobs.run(
                    "Saving the sweep",
                    progress -> session.filed().save(study, older.filter(it -> !it.superseded())),
                    saved -> {
                        session.markSaved(saved, study);
                        next.accept(saved);
                    },
                    () -> saving = false);
        }
    }

    @FunctionalInterface
    private interface Export {
        void write(Path file) throws UnusableInput;
    }

    private void export(String extension, Function<Measurement, Export> export) {
        saveThen(saved -> FileDialogs.save(parent, "Export", "measurement-" + saved.id(), extension)
                .ifPresent(file ->
                        Jobs.write("Exporting", file, () -> export.apply(saved).write(file))));
    }

    private Report reportOf(Measurement saved) throws UnusableInput {
        return session.filed().procedure().report(saved, Optional.empty(), true);
    }
}
