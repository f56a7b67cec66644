package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** Every calibration that a scope has had, with what can be done to them. */
final class HistoryTab implements ScopePane.Tab {
    private record Row(CalibrationRecord record, boolean active, String state, Tone tone) {
        static Row of(CalibrationRecord record, Scope scope, Instant now) {
            Tone inactive = record.revocation().isPresent() ? Tone.FAIL : Tone.NEUTRAL;
            boolean active = scope.uses(record);
            return new Row(
                    record,
                    active,
                    scope.stateOf(record, now),
                    active ? Standing.of(record.readiness(now)).tone() : inactive);
        }

        String figure(String format, ToDoubleFunction<CalibrationRecord.Figures> figure) {
            return record.figures()
                    .map(figure::applyAsDouble)
                    .filter(Double::isFinite)
                    .map(value -> String.format(Locale.ROOT, format, value))
                    .orElse("unknown");
        }
    }

    private final RowTable<Row> table = new RowTable<>(
            "history",
            List.of(
                    new RowTable.Heading<Row>(
                            "No.", 60, row -> Long.toString(row.record().id())),
                    new RowTable.Heading<Row>("State", 140, Row::state, row -> Optional.of(row.tone())),
                    new RowTable.Heading<Row>(
                            "Saved", 150, row -> Times.minute(row.record().savedAt())),
                    new RowTable.Heading<Row>("By", 110, row -> row.record().operator()),
                    new RowTable.Heading<Row>(
                            "Mode", 170, row -> row.record().mode().toString()),
                    new RowTable.Heading<Row>(
                            "Verdict", 70, row -> row.record().verdict().word()),
                    new RowTable.Heading<Row>(
                            "RMS", 90, row -> row.figure("%.2f px", CalibrationRecord.Figures::rmsPx)),
                    new RowTable.Heading<Row>(
                            "95% bound", 100, row -> row.figure("%.2f px", CalibrationRecord.Figures::boundPx)),
                    new RowTable.Heading<Row>(
                            "Coverage", 90, row -> row.figure("%.0f%%", figures -> 100 * figures.coverage()))));
    private final JTextArea notice = Panes.notice("history.notice");
    private final JTextArea hint = PlainText.paragraph("");
    private final Reading reading = new Reading(notice);
    private final JButton activate = Column.button("Activate…", () -> CalibrationDialogs.activate(chosen(0)));
    private final JButton revoke = Column.button("Revoke…", () -> CalibrationDialogs.revoke(chosen(0)));
    private final JButton compare = Column.button("Compare", () -> CalibrationDialogs.compare(chosen(1), chosen(0)));
    private final JButton pictures = Column.button("Pictures", () -> CalibrationDialogs.pictures(chosen(0)));
    private final JPanel panel = new JPanel(new BorderLayout());
    private String serial = "";

    HistoryTab() {
        hint.setName("history.hint");
        hint.setForeground(Tone.NEUTRAL.colour());
        panel.add(notice, BorderLayout.NORTH);
        panel.add(table.scrolling(), BorderLayout.CENTER);
        panel.add(Panes.bar(hint, activate, revoke, compare, pictures), BorderLayout.SOUTH);
        table.onSelection(this::offer);
        offer();
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(FleetRow row) {
        if (!row.scope().serial().equals(serial)) {
            serial = row.scope().serial();
            table.show(List.of());
        }
        reading.start(progress -> Registry.getDefault().history(row.scope()), history -> {
            Instant now = Instant.now();
            table.show(history.stream()
                    .map(record -> Row.of(record, row.scope(), now))
                    .toList());
            Panes.say(notice, Tone.NEUTRAL, history.isEmpty() ? "This scope has never been calibrated." : "");
        });
    }

    private CalibrationRecord chosen(int index) {
        return table.selected().get(index).record();
    }

    private void offer() {
        List<Row> rows = table.selected();
        Optional<Row> one = rows.size() == 1 ? Optional.of(rows.get(0)) : Optional.empty();
        Optional<CalibrationRecord.Revocation> revocation =
                one.flatMap(row -> row.record().revocation());
        revoke.setEnabled(one.isPresent() && revocation.isEmpty());
        activate.setEnabled(revoke.isEnabled() && one.filter(Row::active).isEmpty());
        compare.setEnabled(rows.size() == 2);
        pictures.setEnabled(one.isPresent());
        hint.setText(revocation
                .map(it -> "Revoked by " + it.operator() + " on " + Times.day(it.at()) + ": "
                        + it.reason().replace('\n', ' '))
                .orElse("To compare, click one row and Shift- or Ctrl-click another."));
    }
}
