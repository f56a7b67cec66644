package org.orthoscope.registry.ui;

import java.awt.Component;
import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** A row of the list: serial, model and calibration state. */
final class ScopeRenderer implements ListCellRenderer<FleetRow> {
    private final JPanel row = new JPanel(new GridLayout(3, 1));
    private final JLabel serial = PlainText.label(" ");
    private final JLabel model = PlainText.label(" ");
    private final JLabel standing = PlainText.label(" ");

    ScopeRenderer() {
        serial.setFont(serial.getFont().deriveFont(Font.BOLD, serial.getFont().getSize2D() * 1.1f));
        model.setForeground(Tone.NEUTRAL.colour());
        row.setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        row.add(serial);
        row.add(model);
        row.add(standing);
    }

    int rowHeight() {
        return row.getPreferredSize().height;
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends FleetRow> list, FleetRow entry, int index, boolean selected, boolean focused) {
        serial.setText(entry.title());
        model.setText(
                entry.scope().model().isEmpty()
                        ? "Model not recorded"
                        : entry.scope().model());
        standing.setText(entry.summary());
        standing.setForeground(entry.tone().colour());
        row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        row.getAccessibleContext().setAccessibleName(serial.getText() + ", " + entry.summary());
        return row;
    }
}
