package org.orthoscope.registry.ui;

import java.awt.Component;
import java.awt.Font;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** Draws table cells as plain text. */
final class Cells extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    Cells() {
        PlainText.literal(this);
    }

    static int rowHeight(JTable table) {
        return table.getFontMetrics(table.getFont()).getHeight() + 10;
    }

    /** The component for one cell. Text with a tone is bold as well as coloured. */
    Component draw(JTable table, String text, Optional<Tone> tone, boolean selected) {
        setText(text.replace('\n', ' '));
        setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 4));
        setFont(tone.isPresent() ? table.getFont().deriveFont(Font.BOLD) : table.getFont());
        setForeground(tone.map(Tone::colour).orElse(table.getForeground()));
        setBackground(selected ? UIManager.getColor("List.selectionBackground") : table.getBackground());
        return this;
    }
}
