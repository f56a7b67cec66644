package org.orthoscope.sweep.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.TopComponent;
import org.orthoscope.casebook.Item;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.registry.Measurement;
import org.orthoscope.room.Draft;
import org.orthoscope.room.StoredBand;

/** Shows one sweep. Its patient, scope and calibration are its snapshot's, whatever is selected meanwhile. */
@TopComponent.Description(preferredID = "SweepWindow", persistenceType = TopComponent.PERSISTENCE_NEVER)
public final class SweepWindow extends TopComponent implements Draft {
    private static final long serialVersionUID = 1L;

    private final transient SweepSession session;
    private final transient SweepFiling filing;
    private boolean deleted;

    private SweepWindow(SweepSession session) {
        this.session = session;
        filing = new SweepFiling(session, this);
        ProcedureFrames procedure = session.filed().procedure();
        setName("Sweep at snapshot " + procedure.snapshot().id());
        var pictures = new JPanel(new GridLayout(1, 0, 2, 0));
        pictures.add(new VideoPane(session).component());
        session.study()
                .measures()
                .ifPresent(measures -> pictures.add(new ShapePane(session, measures.airway()).component()));
        JComponent chart = new AreaPane(session).component();
        // With no sizes of their own, the two rows share the height by the weight.
        for (JComponent half : List.of(pictures, chart)) {
            half.setMinimumSize(new Dimension());
            half.setPreferredSize(new Dimension());
        }
        var split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, pictures, chart);
        split.setResizeWeight(0.66);
        setLayout(new BorderLayout());
        add(StoredBand.of(progress -> procedure.visit()), BorderLayout.NORTH);
        add(split);
        add(new ValuesPane(session, filing).component(), BorderLayout.EAST);
    }

    static void show(SweepSession session) {
        var window = new SweepWindow(session);
        window.open();
        window.requestActive();
    }

    /** Brings a measurement's window to the front. Returns false if it has none. */
    static boolean raise(Measurement saved) {
        Optional<SweepWindow> window = all().stream()
                .filter(it -> it.session.saved().filter(saved::equals).isPresent())
                .findFirst();
        window.ifPresent(TopComponent::requestActive);
        return window.isPresent();
    }

    /** Takes what has been moved or deleted off the screen. */
    static void closeAllOf(List<Item> items) {
        for (SweepWindow window : all()) {
            if (items.stream().anyMatch(window::shows)) {
                window.deleted = true;
                window.close();
            }
        }
    }

    @Override
    public Optional<String> unsaved() {
        return Optional.of("A sweep").filter(any -> session.isUnsaved());
    }

    private static List<SweepWindow> all() {
        return getRegistry().getOpened().stream()
                .filter(SweepWindow.class::isInstance)
                .map(SweepWindow.class::cast)
                .toList();
    }

    private boolean shows(Item item) {
        return switch (item.kind()) {
            case MEASUREMENT ->
                session.saved().filter(saved -> saved.id() == item.number()).isPresent();
            case SNAPSHOT -> session.filed().procedure().snapshot().id() == item.number();
            case RECORDING ->
                session.filed()
                        .content()
                        .video()
                        .filter(video -> video.recording() == item.number())
                        .isPresent();
        };
    }

    @Override
    public boolean canClose() {
        if (deleted || !session.isUnsaved()) {
            return true;
        }
        Object answer = DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation("Save this sweep before closing it?", getName()));
        if (NotifyDescriptor.YES_OPTION.equals(answer)) {
            filing.saveThen(saved -> close());
        }
        return NotifyDescriptor.NO_OPTION.equals(answer);
    }
}
