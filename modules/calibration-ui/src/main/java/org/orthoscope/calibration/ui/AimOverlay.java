package org.orthoscope.calibration.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Tone;

/** Draws the marks that are found, and shades the parts of the field that the target has yet to cover. */
record AimOverlay(List<RawPoint> marks, List<Region> uncovered) implements Overlay {
    private static final double MARK_RADIUS = 2.5;

    @Override
    public void paint(Graphics2D graphics, float screenPixel) {
        Color amber = Tone.WARN.colour();
        graphics.setColor(new Color(amber.getRed(), amber.getGreen(), amber.getBlue(), 110));
        for (Region part : uncovered) {
            Polygon shape = new Polygon();
            part.corners()
                    .forEach(corner -> shape.addPoint((int) Math.round(corner.x()), (int) Math.round(corner.y())));
            graphics.fill(shape);
        }
        graphics.setColor(Tone.PASS.colour());
        double radius = MARK_RADIUS * screenPixel;
        marks.forEach(mark ->
                graphics.fill(new Ellipse2D.Double(mark.x() - radius, mark.y() - radius, 2 * radius, 2 * radius)));
    }
}
