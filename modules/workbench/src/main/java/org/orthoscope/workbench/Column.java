package org.orthoscope.workbench;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Scrollable;

/** A side panel: rows that take its width, one under the other, and scroll if the window is too low for them. */
public final class Column extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 6;

    private final int width;
    private int rows;

    public Column(int width) {
        super(new GridBagLayout());
        this.width = width;
        setBorder(BorderFactory.createEmptyBorder(4, 12, 8, 12));
    }

    public static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** A button for the step that the user most likely wants next. */
    public static JButton mainButton(String text, Runnable action) {
        JButton button = button(text, action);
        button.putClientProperty("FlatLaf.style", "background: #1b8583; foreground: #ffffff; font: bold");
        return button;
    }

    public JLabel heading(String text) {
        JLabel heading = PlainText.label(text);
        heading.setFont(
                heading.getFont().deriveFont(Font.BOLD, heading.getFont().getSize2D() * 1.1f));
        heading.setBorder(BorderFactory.createEmptyBorder(GAP, 0, 0, 0));
        row(heading);
        return heading;
    }

    /** Components side by side, sharing the width equally. */
    public void row(JComponent... components) {
        JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
        Stream.of(components).forEach(row::add);
        place(components.length == 1 ? components[0] : row, 0, 2, GAP);
        rows++;
    }

    /** A name with its value or control. */
    public void field(String name, JComponent value) {
        JLabel label = PlainText.label(name);
        label.setForeground(Tone.NEUTRAL.colour());
        label.setLabelFor(value);
        label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 2 * GAP));
        int gap = value instanceof JLabel || value instanceof JTextArea ? 2 : GAP;
        place(label, 0, 1, gap);
        place(value, 1, 1, gap);
        rows++;
    }

    public void clear() {
        removeAll();
        rows = 0;
        revalidate();
        repaint();
    }

    /** This column, at the top of a pane that scrolls. */
    public JScrollPane scrolling() {
        JScrollPane pane =
                new JScrollPane(this, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    private void place(JComponent component, int x, int span, int gap) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = x;
        place.gridy = rows;
        place.gridwidth = span;
        place.weightx = x + span == 2 ? 1 : 0;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(gap, 0, 0, 0);
        if (component instanceof JTextArea) {
            // Wrapped text otherwise insists on the width that it last had.
            component.setSize(width / (3 - span) - 40, Short.MAX_VALUE);
        }
        add(component, place);
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(width, getPreferredSize().height);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 24;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
