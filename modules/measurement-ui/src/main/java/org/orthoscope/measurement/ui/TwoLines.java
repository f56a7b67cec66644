package org.orthoscope.measurement.ui;

import java.awt.Component;
import java.awt.GridLayout;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** Shows a list's item as a title above a detail. A flagged item's title is in the colour of a failure. */
final class TwoLines<T> implements ListCellRenderer<T> {
    private final JPanel cell = new JPanel(new GridLayout(2, 1));
    private final JLabel upper = PlainText.label(" ");
    private final JLabel lower = PlainText.label(" ");
    private final Function<T, String> title;
    private final Function<T, String> detail;
    private final Predicate<T> flagged;

    private TwoLines(Function<T, String> title, Function<T, String> detail, Predicate<T> flagged) {
        this.title = title;
        this.detail = detail;
        this.flagged = flagged;
        cell.setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
        cell.add(upper);
        cell.add(lower);
        lower.setForeground(Tone.NEUTRAL.colour());
        lower.setFont(lower.getFont().deriveFont(lower.getFont().getSize2D() - 1.5f));
    }

    /** Its cells have a fixed size, so that it need not lay out every one of a long list. */
    static <T> JList<T> list(String name, Function<T, String> title, Function<T, String> detail, Predicate<T> flagged) {
        var renderer = new TwoLines<>(title, detail, flagged);
        JList<T> list = new JList<>();
        list.setName(name);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(renderer);
        list.setFixedCellHeight(renderer.cell.getPreferredSize().height);
        list.setFixedCellWidth(100);
        return list;
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends T> list, T item, int index, boolean selected, boolean focused) {
        cell.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        upper.setForeground(flagged.test(item) ? Tone.FAIL.colour() : list.getForeground());
        upper.setText(title.apply(item));
        lower.setText(detail.apply(item));
        return cell;
    }
}
