package org.orthoscope.guidance.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.orthoscope.optics.FrameSize;

/**
 * Draws marks over a picture with sizes in screen pixels, edged in black so that they show on any ground.
 *
 * @param pixel the length of a screen pixel in the picture's coordinates
 */
record Pen(Graphics2D g, float pixel, FrameSize size) {
    static final Color TARGET = new Color(0x4DE1FF);
    static final Color ROUTE = new Color(0x3CC4C0);

    void draw(Shape shape, Color colour, boolean dashed) {
        float[] dashes = dashed ? new float[] {5 * pixel, 5 * pixel} : null;
        g.setColor(new Color(0, 0, 0, 200));
        g.setStroke(new BasicStroke(3.2f * pixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        g.draw(shape);
        g.setColor(colour);
        g.setStroke(new BasicStroke(1.6f * pixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        g.draw(shape);
    }

    Shape circle(Point2D centre, double screenRadius) {
        double radius = screenRadius * pixel;
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    void dot(Point2D centre, double screenRadius, Color colour) {
        g.setColor(colour);
        g.fill(circle(centre, screenRadius));
    }

    static Path2D through(List<Point2D> points) {
        var path = new Path2D.Double();
        for (Point2D point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.getX(), point.getY());
            }
            path.lineTo(point.getX(), point.getY());
        }
        return path;
    }

    /** Centres words on a place, and keeps them within the picture. */
    void write(String words, double x, double y, Color colour) {
        var text = (Graphics2D) g.create();
        text.scale(pixel, pixel);
        text.setFont(text.getFont().deriveFont(Font.BOLD, 12f));
        double width = text.getFontMetrics().stringWidth(words) + 8;
        double height = 18;
        double left = Math.max(0, Math.min(size.width() / pixel - width, x / pixel - width / 2));
        double top = Math.max(0, Math.min(size.height() / pixel - height, y / pixel - height / 2));
        text.setColor(new Color(0, 0, 0, 170));
        text.fill(new Rectangle2D.Double(left, top, width, height));
        text.setColor(colour);
        text.drawString(words, (float) left + 4, (float) top + 13);
        text.dispose();
    }
}
