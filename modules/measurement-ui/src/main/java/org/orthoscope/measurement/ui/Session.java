package org.orthoscope.measurement.ui;

import java.awt.EventQueue;
import java.util.Optional;
import org.openide.util.ChangeSupport;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.measurement.records.StudyFrames;
import org.orthoscope.optics.Calibration;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Snapshot;

/** The state of one Measure window. Once it is open, only the event thread uses it. */
final class Session {
    private static final RequestProcessor CALCULATOR = new RequestProcessor("Measurement results", 1, false);

    private final ProcedureFrames procedure;
    private final Frames frames;
    private final History<Study> history;
    private final ChangeSupport changes = new ChangeSupport(this);
    private Optional<Measurement> saved;

    /** What closing the window would not lose: the study as it was opened or last saved. */
    private Study safe;

    /** The last results, with the study that they are for. */
    private StudyFile worked;

    private boolean calculating;
    private Part step = Part.NARROWING;
    private boolean pulledBack;
    private Tool tool;

    private Session(ProcedureFrames procedure, Frames frames, StudyFile content, Optional<Measurement> saved) {
        this.procedure = procedure;
        this.frames = frames;
        this.saved = saved;
        history = new History<>(content.study());
        safe = content.study();
        worked = content;
        tool = saved.isEmpty() && safe.narrowing().lumen().isEmpty() ? Tool.RIM : Tool.EDIT;
    }

    /** Reopens a measurement, or starts one. Not for the event thread. */
    static Session open(Snapshot snapshot, Optional<Measurement> saved, Progress progress) throws UnusableInput {
        progress.step("Correcting the frame", 0.2);
        ProcedureFrames procedure = ProcedureFrames.open(Casebook.getDefault(), StillFrames.getDefault(), snapshot);
        Frames frames = new Frames(procedure);
        Frames.Frame first = frames.load(snapshot.id());
        if (saved.isPresent()) {
            StudyFile content = ProcedureFrames.read(saved.get());
            for (long frame : content.study().frames()) {
                frames.load(frame);
            }
            return new Session(procedure, frames, content, saved);
        }
        Study study = StudyFrames.apply(Study.of(Section.on(first.id())), frames.assessed());
        return new Session(procedure, frames, new StudyFile(study, Results.of(study, procedure.calibration())), saved);
    }

    ProcedureFrames procedure() {
        return procedure;
    }

    Calibration calibration() {
        return procedure.calibration();
    }

    Frames frames() {
        return frames;
    }

    Study study() {
        return history.present();
    }

    /** They lag behind an edit for a moment; see {@link #resultsAreCurrent}. */
    Results results() {
        return worked.results();
    }

    boolean resultsAreCurrent() {
        return worked.study().equals(study());
    }

    Part step() {
        return step;
    }

    /** The step's section; the narrowing if the step has none. */
    View view() {
        Part part = study().section(step).isPresent() ? step : Part.NARROWING;
        Section section = study().section(part).orElseThrow();
        return new View(
                study(), part, section, pulledBack && section.pulledBackFrame().isPresent());
    }

    /** Not while the narrowing stands in for a normal section that has no frame yet. */
    boolean isEditable() {
        return step != Part.NORMAL || study().normal().isPresent();
    }

    Tool tool() {
        return view().allows(tool) ? tool : Tool.EDIT;
    }

    Optional<Measurement> saved() {
        return saved;
    }

    boolean hasUnsavedEdits() {
        return !safe.equals(study());
    }

    boolean canUndo() {
        return history.canUndo();
    }

    boolean canRedo() {
        return history.canRedo();
    }

    /** Runs the listener now, and after every change. */
    void follow(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
        listener.run();
    }

    void show(Part nextStep, boolean pulledBackFrame) {
        step = nextStep;
        pulledBack = pulledBackFrame;
        use(step != Part.STENOSIS && view().lumen().isEmpty() ? Tool.RIM : Tool.EDIT);
    }

    void use(Tool next) {
        tool = next;
        changes.fireChange();
    }

    void edit(Study next) {
        edit(next, new Object());
    }

    /** Edits in a row with the same gesture are undone as one. */
    void edit(Study next, Object gesture) {
        history.change(next.equals(study()) ? next : StudyFrames.apply(next, frames.assessed()), gesture);
        changed();
    }

    void undo() {
        history.undo();
        changed();
    }

    void redo() {
        history.redo();
        changed();
    }

    void markSaved(Measurement measurement, Study study) {
        saved = Optional.of(measurement);
        safe = study;
        changes.fireChange();
    }

    /** One calculation runs at a time, and is followed by another if the study has moved on. */
    private void changed() {
        if (!calculating && !resultsAreCurrent()) {
            calculating = true;
            Study study = study();
            CALCULATOR.execute(() -> {
                var content = new StudyFile(study, Results.of(study, calibration()));
                EventQueue.invokeLater(() -> {
                    calculating = false;
                    worked = content;
                    changed();
                });
            });
        }
        changes.fireChange();
    }
}
