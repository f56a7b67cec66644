package org.orthoscope.guidance.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtSeries;
import org.orthoscope.optics.Vector3;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.SimulatedPatient;

/** The steps from an export to an open CT: choosing the series, loading it, and checking whose it is. */
final class CtOpening {
    private static final String TITLE = "Opening the CT";
    private static final int WIDTH = 560;

    private final Navigator navigator;
    private final ProcedureRoom room = ProcedureRoom.getDefault();
    private boolean busy;

    private record Rehearsal(SimulatedPatient.Visit visit, Anatomy anatomy) {}

    CtOpening(Navigator navigator) {
        this.navigator = navigator;
        navigator.changes().addChangeListener(event -> noteTip());
        room.addListener(() -> EventQueue.invokeLater(this::followRoom));
    }

    /** Flying through a CT, or being found in it, shows that its procedure is going on. Failing to be found does not. */
    private void noteTip() {
        OpenCt.get()
                .ifPresent(ct -> navigator
                        .situation()
                        .filter(now -> now.anatomy().wall().equals(ct.anatomy().wall()))
                        .ifPresent(now -> {
                            ct.lastTip().set(now.tip());
                            if (!navigator.isTracking() || now.fix().isPresent()) {
                                room.noteActivity(ct.owner());
                            }
                        }));
    }

    void chooseExport(Component parent) {
        Optional<Path> export = busy
                ? Optional.empty()
                : FileDialogs.openFileOrFolder(parent, "Open a CT", "Folders and ZIP files", List.of("zip"));
        export.ifPresent(chosen -> {
            // Loading takes a while. The CT is for the patient who is in the room now.
            OpenProcedure owner = room.present();
            run(progress -> CtFolder.series(chosen, progress), all -> load(owner, all));
        });
    }

    /** Finds the open CT's airway anew. If the point is no good, the user is told why and the airway stays as it was. */
    void markTrachea(Vector3 pointMm) {
        OpenCt.get()
                .filter(any -> !busy)
                .map(OpenCt::anatomy)
                .ifPresent(before -> run(progress -> before.withTracheaAt(pointMm, progress), this::replace));
    }

    /** Unless the CT has been closed meanwhile. */
    private void replace(Anatomy anatomy) {
        OpenCt.get().filter(ct -> ct.anatomy().wall().equals(anatomy.wall())).ifPresent(ct -> {
            Optional<Vector3> target =
                    navigator.situation().flatMap(Situation::target).map(Situation.Target::pointMm);
            ct.owner().own(OpenCt.class, new OpenCt(ct.owner(), anatomy, ct.confirmedId()));
            navigator.open(anatomy);
            navigator.markTarget(target);
            show("About this airway", anatomy.airwayWarnings());
        });
    }

    private void load(OpenProcedure owner, List<CtSeries> all) {
        choose(all)
                .ifPresent(series -> run(progress -> Anatomy.load(series, progress), anatomy -> open(owner, anatomy)));
    }

    /** Opens the phantom's CT, plays its video, and starts tracking towards its target. */
    void rehearse(SimulatedPatient patient) {
        if (!busy) {
            run(progress -> prepare(patient, progress), ready -> {
                // First, since a change of scope would put the CT's procedure in question.
                SelectedScope.getDefault().select(ready.visit().scope());
                if (open(room.present(), ready.anatomy())) {
                    SelectedScope.getDefault().setModeName(CaptureMode.STANDARD);
                    SharedFeed.getDefault().choose(ready.visit().video());
                    navigator.markTarget(Optional.of(ready.visit().targetMm()));
                    navigator.steer(ready.visit().start());
                    navigator.track();
                }
            });
        }
    }

    private static Rehearsal prepare(SimulatedPatient patient, Progress progress) throws UnusableInput {
        SimulatedPatient.Visit visit = patient.prepare(progress.part(0, 0.7));
        CtSeries series =
                CtFolder.series(visit.ctFolder(), progress.part(0.7, 0.75)).get(0);
        return new Rehearsal(visit, Anatomy.load(series, progress.part(0.75, 1)));
    }

    /** The next step starts only once this one is over, so that it can set the flag again. */
    private <T> void run(Jobs.Job<T> job, Consumer<T> next) {
        busy = true;
        var result = new AtomicReference<Optional<T>>(Optional.empty());
        Jobs.run(TITLE, job, done -> result.set(Optional.of(done)), () -> {
            busy = false;
            Objects.requireNonNull(result.get()).ifPresent(next);
        });
    }

    private boolean open(OpenProcedure owner, Anatomy anatomy) {
        Optional<OpenCt> accepted = confirmed(new OpenCt(owner, anatomy, Optional.empty()));
        if (accepted.isPresent() && !owner.own(OpenCt.class, accepted.get())) {
            Messages.show(
                    TITLE, "The procedure ended while its CT was loading. Open the CT again if it is still needed.");
            return false;
        }
        accepted.ifPresent(any -> {
            followRoom();
            showWarnings(anatomy);
        });
        return accepted.isPresent();
    }

    static void showWarnings(Anatomy anatomy) {
        show("About this CT", anatomy.warnings());
    }

    private static void show(String title, List<String> warnings) {
        if (!warnings.isEmpty()) {
            Messages.show(title, String.join("\n\n", warnings));
        }
    }

    void close() {
        OpenCt.get().ifPresent(ct -> ct.owner().disown(ct));
        navigator.close();
    }

    /** Shows the open procedure's CT, and no other. If its patient has just been named as someone else, it asks. */
    private void followRoom() {
        OpenCt.get().filter(OpenCt::isInConflict).ifPresent(ct -> {
            close();
            confirmed(ct).ifPresent(accepted -> ct.owner().own(OpenCt.class, accepted));
        });
        Optional<Anatomy> wanted = OpenCt.get().map(OpenCt::anatomy);
        if (wanted.map(Anatomy::wall)
                .equals(navigator.situation().map(now -> now.anatomy().wall()))) {
            navigator.changes().fireChange();
        } else {
            wanted.ifPresentOrElse(navigator::open, navigator::close);
        }
    }

    private static Optional<OpenCt> confirmed(OpenCt ct) {
        Optional<String> other = ct.owner().patient().id();
        if (other.isEmpty() || !ct.isInConflict()) {
            return Optional.of(ct);
        }
        String text = ct.anatomy()
                        .series()
                        .patientId()
                        .map(id -> "The CT's patient ID is " + id)
                        .orElse("The CT has no patient ID")
                + ", but the procedure's is " + other.get()
                + ". Use this CT only if you are sure that it shows the same patient.";
        return ask("Is this the same patient?", text, Optional.empty(), "Use this CT", false)
                ? Optional.of(new OpenCt(ct.owner(), ct.anatomy(), other))
                : Optional.empty();
    }

    private static Optional<CtSeries> choose(List<CtSeries> all) {
        if (all.size() == 1) {
            return Optional.of(all.get(0));
        }
        var list = new JList<>(all.stream().map(CtSeries::listing).toArray(String[]::new));
        list.setName("guidance.series");
        list.setCellRenderer(PlainText.literal(new DefaultListCellRenderer()));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setSelectedIndex(0);
        String advice = "The export holds several series. The one with the thinnest slices guides best.";
        return ask("Choose a series", advice, Optional.of(new JScrollPane(list)), "Open", true)
                        && !list.isSelectionEmpty()
                ? Optional.of(all.get(list.getSelectedIndex()))
                : Optional.empty();
    }

    private static boolean ask(String title, String text, Optional<JScrollPane> choices, String verb, boolean usual) {
        // What tells two series apart stands at the end of their lines.
        int width = Math.min(
                2 * WIDTH,
                Math.max(
                        WIDTH,
                        choices.map(it -> it.getPreferredSize().width + 40).orElse(0)));
        var column = new Column(width);
        JTextArea question = PlainText.paragraph(text);
        question.setName("question");
        column.row(question);
        choices.ifPresent(column::row);
        column.setPreferredSize(new Dimension(width, column.getPreferredSize().height + 16));
        Object[] options = {verb, DialogDescriptor.CANCEL_OPTION};
        var dialog = new DialogDescriptor(
                column, title, true, options, options[usual ? 0 : 1], DialogDescriptor.DEFAULT_ALIGN, null, null);
        return verb.equals(DialogDisplayer.getDefault().notify(dialog));
    }
}
