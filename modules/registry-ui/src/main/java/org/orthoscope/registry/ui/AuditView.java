package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.orthoscope.registry.AuditTrail;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The newest entries of the audit trail, for one scope or for all. An export holds every one of them. */
final class AuditView implements ScopePane.Tab {
    private static final int SHOWN = 2000;

    private final RowTable<AuditTrail.Entry> table = new RowTable<>(
            "audit",
            List.of(
                    new RowTable.Heading<AuditTrail.Entry>("Entry", 65, entry -> Long.toString(entry.id())),
                    new RowTable.Heading<AuditTrail.Entry>("Time", 150, entry -> Times.minute(entry.at())),
                    new RowTable.Heading<AuditTrail.Entry>("Operator", 110, AuditTrail.Entry::operator),
                    new RowTable.Heading<AuditTrail.Entry>("Action", 175, AuditTrail.Entry::action),
                    new RowTable.Heading<AuditTrail.Entry>("Serial", 110, AuditTrail.Entry::serial),
                    new RowTable.Heading<AuditTrail.Entry>("Detail", 420, AuditTrail.Entry::detail)));
    private final JTextArea notice = Panes.notice("audit.notice");
    private final JTextArea detail = PlainText.paragraph("");
    private final Reading reading = new Reading(notice);
    private final JPanel panel = new JPanel(new BorderLayout());
    private Optional<String> serial = Optional.empty();

    AuditView() {
        detail.setRows(2);
        table.onSelection(() -> detail.setText(table.selected().stream()
                .findFirst()
                .map(AuditTrail.Entry::detail)
                .orElse("")));
        panel.add(notice, BorderLayout.NORTH);
        panel.add(table.scrolling(), BorderLayout.CENTER);
        panel.add(Panes.bar(Panes.scrolling(detail), Column.button("Export trail…", this::export)), BorderLayout.SOUTH);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(FleetRow row) {
        read(Optional.of(row.scope().serial()));
    }

    /** @param wanted narrows the trail to one scope */
    void read(Optional<String> wanted) {
        if (!wanted.equals(serial)) {
            serial = wanted;
            table.show(List.of());
        }
        reading.start(progress -> AuditTrail.getDefault().newest(wanted, SHOWN + 1), entries -> {
            table.show(entries.stream().limit(SHOWN).toList());
            if (entries.size() > SHOWN) {
                Panes.say(
                        notice, Tone.NEUTRAL, "These are the newest " + SHOWN + " entries. An export holds them all.");
            } else if (entries.isEmpty()) {
                Panes.say(notice, Tone.NEUTRAL, "Nothing has been changed yet.");
            }
        });
    }

    private void export() {
        Optional<String> wanted = serial;
        FileDialogs.save(
                        panel,
                        "Export the audit trail",
                        "audit-trail" + wanted.map("-"::concat).orElse(""),
                        "csv")
                .ifPresent(file -> Jobs.write(
                        "Exporting the audit trail",
                        file,
                        () -> AuditTrail.getDefault().export(wanted, file)));
    }
}
