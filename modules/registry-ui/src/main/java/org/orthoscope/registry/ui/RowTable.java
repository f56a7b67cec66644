package org.orthoscope.registry.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableColumn;
import org.orthoscope.workbench.Tone;

/** A read-only table with one row for each value of a list. */
final class RowTable<T> {
    /** @param width in pixels, before the columns are stretched to fill the table */
    record Heading<T>(String name, int width, Function<T, String> text, Function<T, Optional<Tone>> tone) {
        Heading(String name, int width, Function<T, String> text) {
            this(name, width, text, row -> Optional.empty());
        }
    }

    private final List<Heading<T>> headings;
    private final Model model = new Model();
    private final JTable table;
    private List<T> rows = List.of();

    RowTable(String name, List<Heading<T>> headings) {
        this.headings = headings;
        table = new JTable(model);
        table.setName(name);
        table.setRowHeight(Cells.rowHeight(table));
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(JLabel.LEADING);
        var cells = new Cells();
        for (int i = 0; i < headings.size(); i++) {
            Heading<T> heading = headings.get(i);
            TableColumn column = table.getColumnModel().getColumn(i);
            column.setPreferredWidth(heading.width());
            column.setCellRenderer((owner, value, selected, focused, row, index) ->
                    cells.draw(owner, String.valueOf(value), heading.tone().apply(rows.get(row)), selected));
        }
    }

    JScrollPane scrolling() {
        return Panes.scrolling(table);
    }

    /** Rows that are still there stay selected. */
    void show(List<T> next) {
        List<T> chosen = selected();
        rows = next;
        model.fireTableDataChanged();
        chosen.stream()
                .map(next::indexOf)
                .filter(row -> row >= 0)
                .forEach(row -> table.addRowSelectionInterval(row, row));
    }

    List<T> selected() {
        return IntStream.of(table.getSelectedRows())
                .filter(row -> row < rows.size())
                .mapToObj(rows::get)
                .toList();
    }

    void onSelection(Runnable listener) {
        table.getSelectionModel().addListSelectionListener(event -> listener.run());
    }

    private final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1L;

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return headings.size();
        }

        @Override
        public String getColumnName(int column) {
            return headings.get(column).name();
        }

        @Override
        public String getValueAt(int row, int column) {
            return headings.get(column).text().apply(rows.get(row));
        }
    }
}
