package org.orthoscope.application;

import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.table.JTableHeader;

/** What a {@link User} does with tables and tabs. */
final class Tables {
    private Tables() {}

    /** Waits until a table's rows hold these words, one text for each row from the top, and no more rows. */
    static void showRows(String name, String... rows) {
        find(
                name,
                List.of(rows),
                table -> table.getRowCount() == rows.length
                        && IntStream.range(0, rows.length).allMatch(row -> User.shows(textOf(table, row), rows[row])));
    }

    static void showFirst(String name, String words) {
        find(name, words, table -> table.getRowCount() > 0 && User.shows(textOf(table, 0), words));
    }

    /** Selects the rows between two, counted from 0, once they are there. */
    static void select(String name, int first, int last) {
        JTable table = find(name, "row " + last, it -> it.getRowCount() > last);
        EventQueue.invokeLater(() -> table.setRowSelectionInterval(first, last));
    }

    static void clickHeading(String name, int column) {
        JTableHeader header = find(name, "headings", any -> true).getTableHeader();
        EventQueue.invokeLater(() -> header.dispatchEvent(new MouseEvent(
                header,
                MouseEvent.MOUSE_CLICKED,
                0,
                0,
                (int) header.getHeaderRect(column).getCenterX(),
                5,
                1,
                false,
                MouseEvent.BUTTON1)));
    }

    static void openTab(String title) {
        JTabbedPane tabs = User.find(JTabbedPane.class, title, it -> it.indexOfTab(title) >= 0);
        EventQueue.invokeLater(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    }

    private static JTable find(String name, Object what, Predicate<JTable> test) {
        return User.find(
                JTable.class, name + " with " + what, table -> name.equals(table.getName()) && test.test(table));
    }

    private static String textOf(JTable table, int row) {
        return IntStream.range(0, table.getColumnCount())
                .mapToObj(column ->
                        ((JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column)).getText())
                .collect(Collectors.joining(" "));
    }
}
