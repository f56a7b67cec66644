package org.orthoscope.measurement.ui;

import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.orthoscope.optics.FrameSize;

/** Which part of a picture a canvas shows. */
final class Viewport {
    private static final double GREATEST_ZOOM = 16;

    private final FrameSize picture;
    private double zoom = 1;
    private double middleX;
    private double middleY;

    Viewport(FrameSize picture) {
        this.picture = picture;
        middleX = picture.centre().x();
        middleY = picture.centre().y();
    }

    /** Screen pixels for each of the picture's. */
    double scale(Dimension canvas) {
        return zoom
                * Math.max(1e-3, Math.min(canvas.getWidth() / picture.width(), canvas.getHeight() / picture.height()));
    }

    AffineTransform toScreen(Dimension canvas) {
        double scale = scale(canvas);
        return new AffineTransform(
                scale, 0, 0, scale, canvas.getWidth() / 2 - scale * middleX, canvas.getHeight() / 2 - scale * middleY);
    }

    Point2D toPicture(Point2D screen, Dimension canvas) {
        return new Point2D.Double(
                middleX + (screen.getX() - canvas.getWidth() / 2) / scale(canvas),
                middleY + (screen.getY() - canvas.getHeight() / 2) / scale(canvas));
    }

    /** What lies under a point of the screen stays there, as far as the picture's edges allow. */
    void zoom(double factor, Point2D screen, Dimension canvas) {
        Point2D before = toPicture(screen, canvas);
        zoom = Math.max(1, Math.min(GREATEST_ZOOM, zoom * factor));
        Point2D after = toPicture(screen, canvas);
        moveBy(before.getX() - after.getX(), before.getY() - after.getY());
    }

    /** In the picture's pixels. */
    void moveBy(double dx, double dy) {
        middleX = within(middleX + dx, picture.width());
        middleY = within(middleY + dy, picture.height());
    }

    void fit() {
        zoom = 1;
        moveBy(0, 0);
    }

    private double within(double middle, int side) {
        double play = side * (1 - 1 / zoom) / 2;
        return Math.max((side - 1) / 2.0 - play, Math.min((side - 1) / 2.0 + play, middle));
    }
}
