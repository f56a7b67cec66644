package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.TopComponent;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.room.Draft;
import org.orthoscope.room.StoredBand;
import org.orthoscope.room.SweepViewer;
import org.orthoscope.workbench.Jobs;

/** Measures one snapshot. Its patient, scope and calibration are the snapshot's, whatever is selected meanwhile. */
@TopComponent.Description(preferredID = "MeasureWindow", persistenceType = TopComponent.PERSISTENCE_NEVER)
public final class MeasureWindow extends TopComponent implements Draft {
    private static final long serialVersionUID = 1L;

    private final transient Session session;
    private final transient Filing filing;

    private final MeasureCanvas canvas;
    private boolean deleted;

    private MeasureWindow(Session session) {
        this.session = session;
        filing = new Filing(session, this);
        var banners = new Banners(session);
        var rims = new RimPicker(session);
        canvas = new MeasureCanvas(session, rims);
        setName("Measure snapshot " + session.procedure().snapshot().id());

        var picture = new JPanel(new BorderLayout());
        picture.add(banners.component(), BorderLayout.NORTH);
        picture.add(canvas, BorderLayout.CENTER);
        picture.add(HintBar.of(session, rims), BorderLayout.SOUTH);
        setLayout(new BorderLayout());
        var top = new JPanel(new BorderLayout());
        top.add(StoredBand.of(progress -> session.procedure().visit()), BorderLayout.NORTH);
        top.add(Toolbar.of(session, canvas));
        add(top, BorderLayout.NORTH);
        add(picture, BorderLayout.CENTER);
        add(new SidePanel(session, filing).component(), BorderLayout.EAST);

        bind(session::undo, "Z");
        bind(session::redo, "Y");
        bind(session::redo, "shift Z");
        bind(filing::save, "S");
        bind(filing::report, "P");
        for (Part part : Part.values()) {
            String digit = Integer.toString(List.of(Part.values()).indexOf(part) + 1);
            Keys.bind(canvas, WHEN_FOCUSED, () -> session.show(part, false), digit);
        }
    }

    /** Opens a window once a job has found or kept its snapshot. */
    static void open(Jobs.Job<Snapshot> snapshot) {
        Jobs.run(
                "Measuring",
                progress -> Session.open(snapshot.run(progress), Optional.empty(), progress),
                MeasureWindow::show);
    }

    /** Opens a measurement once a job has found it. A sweep goes to its own feature. */
    static void reopen(Jobs.Job<Measurement> measurement) {
        Jobs.<Runnable>run(
                "Measuring",
                progress -> {
                    Measurement saved = measurement.run(progress);
                    StudyFile content = ProcedureFrames.read(saved);
                    if (content.study().isSwept()) {
                        SweepViewer viewer = SweepViewer.find()
                                .orElseThrow(
                                        () -> new UnusableInput(
                                                "Measurement " + saved.id()
                                                        + " is a sweep, and that feature is not installed at this station. The procedure's report has its values and its warnings."));
                        return () -> viewer.openSweep(saved);
                    }
                    Session session = Session.open(
                            Procedures.getDefault().snapshot(saved.snapshotId()), Optional.of(saved), progress);
                    return () -> show(session);
                },
                Runnable::run);
    }

    static void show(Session session) {
        MeasureWindow window = all().stream()
                .filter(other -> other.session
                                .procedure()
                                .snapshot()
                                .equals(session.procedure().snapshot())
                        && other.session
                                .saved()
                                .map(Measurement::id)
                                .equals(session.saved().map(Measurement::id)))
                .findFirst()
                .orElseGet(() -> new MeasureWindow(session));
        window.open();
        window.requestActive();
    }

    /** Takes what has been moved or deleted off the screen. */
    static void closeAllOf(List<Item> items) {
        for (MeasureWindow window : all()) {
            if (items.stream().anyMatch(window::shows)) {
                window.deleted = true;
                window.close();
            }
        }
    }

    private boolean shows(Item item) {
        return item.kind() == Item.Kind.MEASUREMENT
                ? session.saved().filter(saved -> saved.id() == item.number()).isPresent()
                : session.study().frames().contains(item.number());
    }

    @Override
    public Optional<String> unsaved() {
        return Optional.of("A measurement").filter(any -> session.hasUnsavedEdits());
    }

    private static List<MeasureWindow> all() {
        return getRegistry().getOpened().stream()
                .filter(MeasureWindow.class::isInstance)
                .map(MeasureWindow.class::cast)
                .toList();
    }

    @Override
    public boolean canClose() {
        if (deleted || !session.hasUnsavedEdits()) {
            return true;
        }
        Object answer = DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation("Save this measurement before closing it?", getName()));
        if (NotifyDescriptor.YES_OPTION.equals(answer)) {
            filing.saveThen(saved -> close());
        }
        return NotifyDescriptor.NO_OPTION.equals(answer);
    }

    @Override
    protected void componentActivated() {
        canvas.requestFocusInWindow();
    }

    private void bind(Runnable action, String key) {
        Keys.bind(this, WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, action, "control " + key, "meta " + key);
    }
}
