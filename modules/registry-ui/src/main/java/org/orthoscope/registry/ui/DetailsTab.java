package org.orthoscope.registry.ui;

import java.awt.GridLayout;
import java.util.EnumSet;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;

/** What is recorded about a scope, and how its calibrations stand. */
final class DetailsTab implements ScopePane.Tab {
    private final Column left = new Column(400);
    private final Column right = new Column(400);
    private final JPanel panel = new JPanel(new GridLayout(1, 2));

    DetailsTab() {
        panel.add(left.scrolling());
        panel.add(right.scrolling());
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(FleetRow row) {
        Scope scope = row.scope();
        left.clear();
        for (ScopeField field : EnumSet.complementOf(EnumSet.of(ScopeField.SERIAL, ScopeField.NOTES))) {
            String value = field.of(scope.details());
            left.field(field.label(), PlainText.label(value.isEmpty() ? "–" : value));
        }
        right.clear();
        JLabel standing = right.heading(row.standing().toString());
        standing.setName("scope.standing");
        standing.setForeground(row.tone().colour());
        for (CalibrationRecord record : scope.activeCalibrations()) {
            right.row(PlainText.paragraph(record.mode() + ": calibration " + record.id() + " of "
                    + Times.day(record.savedAt()) + " (" + record.verdict().word() + "), due "
                    + Times.day(record.expiry().dueAt())
                    + (record.expiry().repaired() ? ". The scope has been repaired since." : ".")));
        }
        if (scope.activeCalibrations().isEmpty()) {
            right.row(PlainText.paragraph("No calibration is active, so this scope's video is shown uncorrected."));
        }
        if (!scope.details().notes().isEmpty()) {
            right.heading("Notes");
            right.row(PlainText.paragraph(scope.details().notes()));
        }
    }
}
