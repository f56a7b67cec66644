package org.orthoscope.measurement.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;
import org.orthoscope.measurement.export.MarkPainter;

/** A way to a scale, drawn as a cut along the airway with the scope coming from the left. */
record WayIcon(Way way) implements Icon {
    private static final Color TISSUE = new Color(0xD9847A);
    private static final Color SCOPE = new Color(0xC9D3DC);
    private static final Color EARLIER_SCOPE = new Color(0x56626E);
    private static final int RIM_X = 96;
    private static final int AXIS_Y = 28;

    @Override
    public int getIconWidth() {
        return 120;
    }

    @Override
    public int getIconHeight() {
        return 2 * AXIS_Y;
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        var g = (Graphics2D) graphics.create(x, y, getIconWidth(), getIconHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke(1.6f));
        g.setColor(TISSUE);
        for (int wall : new int[] {0, 2 * AXIS_Y}) {
            g.fillRect(0, wall - 4, getIconWidth(), 8);
            g.fillRoundRect(RIM_X - 2, wall - 19, 12, 38, 10, 10);
        }
        switch (way) {
            case DISTANCE -> {
                scope(g, RIM_X - 2, EARLIER_SCOPE);
                scope(g, 44, SCOPE);
                span(g, 44, AXIS_Y + 14, RIM_X - 2, AXIS_Y + 14);
            }
            case OBJECT -> {
                scope(g, 44, SCOPE);
                g.drawLine(44, AXIS_Y + 2, RIM_X - 12, AXIS_Y + 2);
                g.drawPolyline(new int[] {RIM_X, RIM_X - 12, RIM_X}, new int[] {AXIS_Y - 5, AXIS_Y + 2, AXIS_Y + 9}, 3);
                span(g, RIM_X + 16, AXIS_Y - 5, RIM_X + 16, AXIS_Y + 9);
            }
            case DEPTH -> {
                scope(g, 44, SCOPE);
                sight(g, 44);
            }
            case PULL_BACK, NONE -> {
                scope(g, 62, EARLIER_SCOPE);
                sight(g, 62);
                scope(g, 26, SCOPE);
                sight(g, 26);
                span(g, 26, AXIS_Y + 14, 62, AXIS_Y + 14);
            }
        }
        g.dispose();
    }

    private static void scope(Graphics2D g, int tipX, Color colour) {
        g.setColor(colour);
        g.fillRoundRect(-6, AXIS_Y - 5, tipX + 6, 10, 5, 5);
    }

    private static void sight(Graphics2D g, int tipX) {
        g.drawPolyline(new int[] {RIM_X + 3, tipX, RIM_X + 3}, new int[] {AXIS_Y - 9, AXIS_Y, AXIS_Y + 9}, 3);
    }

    /** The length that the user gives. */
    private static void span(Graphics2D g, int fromX, int fromY, int toX, int toY) {
        int tickX = fromX == toX ? 4 : 0;
        int tickY = 4 - tickX;
        g.setColor(MarkPainter.SCALE);
        g.drawLine(fromX, fromY, toX, toY);
        g.drawLine(fromX - tickX, fromY - tickY, fromX + tickX, fromY + tickY);
        g.drawLine(toX - tickX, toY - tickY, toX + tickX, toY + tickY);
    }
}
