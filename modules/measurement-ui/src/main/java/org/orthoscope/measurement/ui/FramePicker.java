package org.orthoscope.measurement.ui;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.room.Widgets;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Asks for a further frame of a study: a snapshot of the same procedure, or a picture file that joins it. */
final class FramePicker {
    private FramePicker() {}

    /**
     * Shows the dialog.
     *
     * @param except a frame that makes no sense to choose
     * @param onChosen gets the loaded frame
     */
    static void open(Session session, String title, Optional<Long> except, Consumer<Frames.Frame> onChosen) {
        Jobs.run(
                "Reading the snapshots",
                progress -> session.procedure().companions().stream()
                        .filter(snapshot -> !except.equals(Optional.of(snapshot.id())))
                        .toList(),
                snapshots -> ask(session, title, new ArrayList<>(snapshots), onChosen));
    }

    private static void ask(Session session, String title, List<Snapshot> snapshots, Consumer<Frames.Frame> onChosen) {
        ProcedureFrames procedure = session.procedure();
        var preview = new Preview("frames.picture");
        preview.component().setPreferredSize(new Dimension(0, 260));
        preview.component().setMinimumSize(new Dimension(0, 260));
        JList<Snapshot> list = new JList<>(snapshots.toArray(Snapshot[]::new));
        list.setName("frames");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(Widgets.renderer(Labels::snapshot));
        list.setVisibleRowCount(4);
        String none = "No other snapshot yet. Take one in the Live window during this procedure, and come back.";
        list.addListSelectionListener(event -> preview.show(Optional.ofNullable(list.getSelectedValue()), none));
        preview.show(Optional.empty(), none);
        list.setSelectedIndex(snapshots.size() - 1);

        var file = new JButton("Add a picture file…");
        file.addActionListener(event -> FileDialogs.pictures(list, title, false)
                .forEach(path -> Jobs.run("Opening the picture", progress -> procedure.keep(path), kept -> {
                    snapshots.remove(kept);
                    snapshots.add(kept);
                    list.setListData(snapshots.toArray(Snapshot[]::new));
                    list.setSelectedValue(kept, true);
                })));
        var scroller = new JScrollPane(list);
        scroller.setMinimumSize(scroller.getPreferredSize());
        Form form = new Form(title).row(preview.component()).row(scroller);
        if (!procedure.snapshot().simulated()) {
            form.row(file);
        }
        form.open(
                "Use this frame",
                () -> {
                    Optional<Snapshot> chosen = Optional.ofNullable(list.getSelectedValue());
                    return progress -> session.frames()
                            .load(chosen.orElseThrow(() -> new UnusableInput("Select a snapshot first."))
                                    .id());
                },
                onChosen);
    }
}
