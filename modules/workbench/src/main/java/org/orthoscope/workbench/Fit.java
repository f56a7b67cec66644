package org.orthoscope.workbench;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.orthoscope.optics.FrameSize;

/**
 * Where a picture lies when it is centred in an area, as large as fits.
 *
 * @param scale screen pixels for each of the picture's
 */
record Fit(double left, double top, double scale) {
    static Fit of(FrameSize picture, Rectangle area) {
        double scale = Math.min(area.getWidth() / picture.width(), area.getHeight() / picture.height());
        return new Fit(
                area.getCenterX() - picture.width() * scale / 2,
                area.getCenterY() - picture.height() * scale / 2,
                scale);
    }

    Point2D toPicture(Point2D onScreen) {
        return new Point2D.Double((onScreen.getX() - left) / scale - 0.5, (onScreen.getY() - top) / scale - 0.5);
    }

    /** From picture to screen. Java puts whole numbers on the corners of pixels, and we put them on the centres. */
    AffineTransform transform() {
        return new AffineTransform(scale, 0, 0, scale, left + scale / 2, top + scale / 2);
    }
}
