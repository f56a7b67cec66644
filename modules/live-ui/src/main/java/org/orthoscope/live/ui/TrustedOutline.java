package org.orthoscope.live.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Function;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.workbench.Overlay;

/** The edge of the trusted area: dashes over a dark line, so that it shows on tissue and on a white target. */
final class TrustedOutline implements Overlay {
    private static final Color SHADOW = new Color(0, 0, 0, 150);
    private static final Color DASHES = new Color(0x4FE3DE);

    private final Path2D path = new Path2D.Double();

    private TrustedOutline(Region trusted, Function<RawPoint, Point2D> toPicture) {
        List<Point2D> points = trusted.outline().stream().map(toPicture).toList();
        if (!points.isEmpty()) {
            path.moveTo(points.get(0).getX(), points.get(0).getY());
            points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
            path.closePath();
        }
    }

    static Overlay raw(Calibration calibration) {
        return new TrustedOutline(calibration.trusted(), raw -> new Point2D.Double(raw.x(), raw.y()));
    }

    static Overlay corrected(Calibration calibration, Framing framing) {
        return new TrustedOutline(calibration.trusted(), raw -> {
            CorrectedPoint corrected = calibration.lens().correct(raw);
            return new Point2D.Double(framing.x(corrected), framing.y(corrected));
        });
    }

    @Override
    public void paint(Graphics2D graphics, float screenPixel) {
        graphics.setColor(SHADOW);
        graphics.setStroke(new BasicStroke(3 * screenPixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(path);
        float[] dashes = {8 * screenPixel, 6 * screenPixel};
        graphics.setColor(DASHES);
        graphics.setStroke(
                new BasicStroke(1.5f * screenPixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(path);
    }
}
