package org.orthoscope.measurement.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.correction.Framing;

/**
 * Draws marks over a corrected picture, alike on the screen and in exports. Graphics are in the picture's coordinates.
 *
 * @param unit the length in those coordinates of a pixel of the screen or page
 */
public record MarkPainter(Calibration calibration, Framing framing, double unit) {
    public static final Color LUMEN = new Color(0x5FF0E6);
    public static final Color LINE = new Color(0xFFE866);
    public static final Color SCALE = new Color(0x9DFF7A);

    private static final Color SHADOW = new Color(0, 0, 0, 170);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 13);

    /** The marks that lie on a section's own frame. */
    public void paint(Graphics2D g, Section section) {
        section.lumen().ifPresent(lumen -> paint(g, lumen, LUMEN, ""));
        for (int i = 0; i < section.marks().size(); i++) {
            paint(g, section.marks().get(i), LINE, section.nameOf(i));
        }
        if (section.scale() instanceof Scale.KnownObject object) {
            object.ends().ifPresent(ends -> paint(g, ends, SCALE, "Known object"));
        }
    }

    /** The mark that lies on a section's pulled-back frame. */
    public void paintPulledBack(Graphics2D g, Section section) {
        if (section.scale() instanceof Scale.PullBack pullBack) {
            pullBack.lumen().ifPresent(lumen -> paint(g, lumen, SCALE, ""));
        }
    }

    public void paint(Graphics2D g, Mark mark, Color colour, String label) {
        Shape shape = shapeOf(mark);
        stroke(g, shape, colour, 1.6);
        if (!label.isEmpty()) {
            Point2D at = mark.points().stream()
                    .map(this::place)
                    .max(Comparator.comparingDouble(Point2D::getX))
                    .orElseThrow();
            var placing = new AffineTransform(unit, 0, 0, unit, at.getX() + 9 * unit, at.getY() + 4 * unit);
            Shape text = placing.createTransformedShape(
                    FONT.createGlyphVector(new FontRenderContext(null, true, true), label)
                            .getOutline());
            stroke(g, text, SHADOW, 1);
            g.setColor(colour);
            g.fill(text);
        }
    }

    /** For a line that is not part of the measurement. */
    public void paintDashed(Graphics2D g, Mark mark, Color colour, double width) {
        float[] dashes = {(float) (4 * width * unit), (float) (3 * width * unit)};
        var stroke =
                new BasicStroke((float) (width * unit), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
        g.setColor(colour);
        g.fill(stroke.createStrokedShape(shapeOf(mark)));
    }

    /** A dashed line around the calibration's trusted area. */
    public void paintTrustedArea(Graphics2D g) {
        float[] dashes = {(float) (5 * unit), (float) (6 * unit)};
        g.setColor(new Color(255, 255, 255, 130));
        g.setStroke(new BasicStroke((float) unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        g.draw(path(
                calibration.trusted().outline().stream()
                        .map(calibration.lens()::correct)
                        .toList(),
                true));
    }

    public Shape shapeOf(Mark mark) {
        return path(mark.path(calibration.lens()), mark.kind().isClosed());
    }

    /** Where a raw position is in the picture. */
    public Point2D place(RawPoint raw) {
        CorrectedPoint corrected = calibration.lens().correct(raw);
        return new Point2D.Double(framing.x(corrected), framing.y(corrected));
    }

    /** A dark edge keeps a line visible on a highlight. */
    private void stroke(Graphics2D g, Shape shape, Color colour, double width) {
        g.setColor(SHADOW);
        g.setStroke(new BasicStroke((float) ((width + 1.6) * unit), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(shape);
        g.setColor(colour);
        g.setStroke(new BasicStroke((float) (width * unit), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(shape);
    }

    private Shape path(List<CorrectedPoint> points, boolean closed) {
        var path = new Path2D.Double();
        for (CorrectedPoint point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(framing.x(point), framing.y(point));
            } else {
                path.lineTo(framing.x(point), framing.y(point));
            }
        }
        if (closed && !points.isEmpty()) {
            path.closePath();
        }
        return path;
    }
}
