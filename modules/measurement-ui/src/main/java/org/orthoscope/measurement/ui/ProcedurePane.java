package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.Measurement;
import org.orthoscope.room.ItemActions;
import org.orthoscope.room.ItemMenu;
import org.orthoscope.room.PatientBand;
import org.orthoscope.room.PatientDialogs;
import org.orthoscope.room.Query;
import org.orthoscope.workbench.Column;

/** One procedure's snapshots, recordings and measurements, and its patient's measurements over time. */
final class ProcedurePane {
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JList<Entry> entries =
            TwoLines.list("procedure.entries", Entry::title, Entry::detail, Entry::isFlagged);
    private final Preview preview = new Preview("procedure.picture");
    private final TrendPane trend = new TrendPane();
    private final Query<List<Entry>> query =
            new Query<>(this::fill, problem -> preview.show(Optional.empty(), problem));
    private final JButton open = Column.mainButton("Open", this::open);
    private final JButton more = Column.button("Site, move, delete  ▾", this::dropMenu);
    private final PatientBand band = new PatientBand();
    private final List<JButton> commands = List.of(
            command("Set the patient…", PatientDialogs::correct),
            command("Export…", visit -> ProcedureDialogs.export(visit, panel)),
            command("Procedure report…", visit -> new ProcedureReportDialog().run(visit.number())));
    private Optional<Visit> procedure = Optional.empty();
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
        tabs.addTab("Pictures and measurements", records);
        tabs.addTab("Over time", trend.component());
        var buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 6));
        buttons.add(command("Delete the procedure…", ProcedureDialogs::delete));
        buttons.add(more);
        buttons.add(open);
        band.component().setVisible(false);
        panel.add(tabs, BorderLayout.CENTER);
        panel.add(buttons, BorderLayout.SOUTH);
        panel.setVisible(false);
    }

    JComponent component() {
        return panel;
    }

    /** It needs the whole width of the window. */
    JComponent band() {
        return band.component();
    }

    /** Reads again only if the procedure or the registry's stamp differs. */
    void show(Optional<Visit> next, String nextStamp) {
        if (next.equals(procedure) && nextStamp.equals(stamp)) {
            return;
        }
        if (!next.map(Visit::opening).equals(procedure.map(Visit::opening))) {
            entries.setListData(new Entry[0]);
        }
        procedure = next;
        stamp = nextStamp;
        panel.setVisible(next.isPresent());
        band.component().setVisible(next.isPresent());
        next.ifPresent(visit -> band.show(visit, commands));
        trend.show(next.flatMap(visit -> visit.patient().id()));
        next.ifPresentOrElse(chosen -> query.ask(progress -> Entry.of(chosen)), query::withdraw);
    }

    private void fill(List<Entry> found) {
        Optional<Entry> selected = Optional.ofNullable(entries.getSelectedValue());
        int before = IntStream.range(0, found.size())
                .filter(i -> selected.filter(it -> it.item().is(found.get(i).item())
                                && it.measurement()
                                        .map(Measurement::id)
                                        .equals(found.get(i).measurement().map(Measurement::id)))
                        .isPresent())
                .findFirst()
                .orElse(0);
        entries.setListData(found.toArray(Entry[]::new));
        entries.setSelectedIndex(before);
        if (found.isEmpty()) {
            showEntry();
            preview.show(Optional.empty(), "Nothing was taken in this procedure.");
        }
    }

    private void showEntry() {
        Optional<Entry> entry = Optional.ofNullable(entries.getSelectedValue());
        boolean recording = entry.filter(it -> it.snapshot().isEmpty()).isPresent();
        open.setText(recording ? "Play" : entry.flatMap(Entry::measurement).isPresent() ? "Open" : "Measure");
        open.setEnabled(recording
                || entry.flatMap(Entry::snapshot)
                        .filter(it -> it.calibrationId().isPresent())
                        .isPresent());
        more.setEnabled(entry.filter(Entry::canBeRefiled).isPresent());
        preview.show(
                entry.flatMap(Entry::snapshot),
                recording ? "It plays in the Live window, where it can be frozen and measured." : "");
    }

    private void open() {
        Optional.ofNullable(entries.getSelectedValue())
                .ifPresent(entry -> entry.snapshot()
                        .ifPresentOrElse(
                                snapshot -> entry.measurement()
                                        .ifPresentOrElse(
                                                saved -> MeasureWindow.reopen(progress -> saved),
                                                () -> MeasureWindow.open(progress -> snapshot)),
                                () -> ItemActions.open(entry.item())));
    }

    private void dropMenu() {
        Optional.ofNullable(entries.getSelectedValue()).ifPresent(entry -> ItemMenu.drop(entry.item(), more));
    }

    private JButton command(String title, Consumer<Visit> action) {
        return Column.button(title, () -> procedure.ifPresent(action));
    }
}
