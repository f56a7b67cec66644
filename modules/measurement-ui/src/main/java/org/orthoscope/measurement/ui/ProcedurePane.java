package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.workbench.Column;

/** One procedure's snapshots and measurements, and its patient's measurements over time. */
final class ProcedurePane {
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JList<Entry> entries =
            TwoLines.list("procedure.entries", Entry::title, Entry::detail, Entry::isFlagged);
    private final Preview preview = new Preview("procedure.picture");
    private final TrendPane trend = new TrendPane();
    private final Query<List<Entry>> query =
            new Query<>(this::fill, problem -> preview.show(Optional.empty(), problem));
    private final JButton open = Column.mainButton("Open", this::open);
    private Optional<Procedure> procedure = Optional.empty();
    private String stamp = "";

    ProcedurePane() {
        entries.addListSelectionListener(event -> showEntry());
        entries.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    open();
                }
            }
        });
        Keys.bind(entries, JComponent.WHEN_FOCUSED, this::open, "ENTER");
        entries.setVisibleRowCount(4);
        var records = new JPanel(new BorderLayout());
        records.add(new JScrollPane(entries), BorderLayout.NORTH);
        records.add(preview.component(), BorderLayout.CENTER);
        var tabs = new JTabbedPane();
        tabs.addTab("Snapshots and measurements", records);
        tabs.addTab("Over time", trend.component());
        var buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 6));
        buttons.add(Column.button("Delete…", () -> procedure.ifPresent(ProcedureDialogs::delete)));
        buttons.add(Column.button("Set patient ID…", () -> procedure.ifPresent(ProcedureDialogs::identify)));
        buttons.add(open);
        panel.add(tabs, BorderLayout.CENTER);
        panel.add(buttons, BorderLayout.SOUTH);
        panel.setVisible(false);
    }

    JComponent component() {
        return panel;
    }

    /** Reads again only if the procedure or the registry's stamp differs. */
    void show(Optional<Procedure> next, String nextStamp) {
        if (next.equals(procedure) && nextStamp.equals(stamp)) {
            return;
        }
        if (!next.equals(procedure)) {
            entries.setListData(new Entry[0]);
        }
        procedure = next;
        stamp = nextStamp;
        panel.setVisible(next.isPresent());
        trend.show(next.flatMap(Procedure::patientId));
        next.ifPresentOrElse(
                chosen -> query.ask(progress -> Entry.of(Procedures.getDefault(), chosen)), query::withdraw);
    }

    private void fill(List<Entry> found) {
        int before = found.indexOf(entries.getSelectedValue());
        entries.setListData(found.toArray(Entry[]::new));
        entries.setSelectedIndex(Math.max(0, before));
        if (found.isEmpty()) {
            showEntry();
            preview.show(Optional.empty(), "This procedure has no snapshots.");
        }
    }

    private void showEntry() {
        Optional<Entry> entry = Optional.ofNullable(entries.getSelectedValue());
        open.setText(entry.flatMap(Entry::measurement).isPresent() ? "Open" : "Measure");
        open.setEnabled(
                entry.filter(it -> it.snapshot().calibrationId().isPresent()).isPresent());
        preview.show(entry.map(Entry::snapshot), "");
    }

    private void open() {
        Optional.ofNullable(entries.getSelectedValue())
                .ifPresent(entry -> MeasureWindow.open(progress -> entry.snapshot(), entry.measurement()));
    }
}
