package org.orthoscope.live.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.Porthole;
import org.orthoscope.workbench.Overlay;

/** The lines over one picture: the edge of the trusted area, the paper's grid, which is square in the raw frame, and a tag if it is cropped. */
final class Marks {
    private static final Color SHADOW = new Color(0, 0, 0, 150);
    private static final Color DASHES = new Color(0x4FE3DE);
    private static final Color GRID = new Color(0xF2F2B0);
    private static final String CROPPED = "Edge cropped";
    private static final int GRID_ROWS = 12;
    private static final int STEPS_PER_CELL = 6;

    /** Less than this share of the picture's height is not missed. */
    private static final double NEGLIGIBLE_CROP = 0.01;

    private final Path2D trusted = new Path2D.Float();
    private final Path2D grid = new Path2D.Float();
    private final Path2D opening = new Path2D.Float();
    private final FrameSize size;
    private final boolean cropped;
    private final boolean allTrusted;

    /** @param lens {@link Lens#NONE} over a raw picture */
    Marks(Region field, Region trustedArea, Lens lens, Porthole view) {
        Framing framing = view.framing();
        size = framing.size();
        Function<RawPoint, Point2D> toPicture = raw -> {
            CorrectedPoint corrected = lens.correct(raw);
            return new Point2D.Double(framing.x(corrected), framing.y(corrected));
        };
        Region shown = view.opening().intersect(Region.of(size));
        append(
                opening,
                shown.corners().stream()
                        .<Point2D>map(corner -> new Point2D.Double(corner.x(), corner.y()))
                        .toList());
        cropped = field.outline().stream()
                .map(toPicture)
                .anyMatch(edge ->
                        shown.depthOf(new RawPoint(edge.getX(), edge.getY())) < -NEGLIGIBLE_CROP * size.height());
        if (!trustedArea.isEmpty()) {
            append(trusted, trustedArea.outline().stream().map(toPicture).toList());
            trusted.closePath();
        }
        allTrusted = shown.outline().stream().allMatch(edge -> trusted.contains(edge.x(), edge.y()));
        RawPoint middle = field.middle();
        double cell = field.height() / GRID_ROWS;
        int cells = (int) Math.ceil(Math.max(field.width(), field.height()) / cell / 2);
        for (int line = -cells; line <= cells; line++) {
            double across = line * cell;
            List<DoubleFunction<RawPoint>> rowAndColumn =
                    List.of(along -> middle.plus(along, across), along -> middle.plus(across, along));
            for (DoubleFunction<RawPoint> place : rowAndColumn) {
                append(
                        grid,
                        IntStream.rangeClosed(-cells * STEPS_PER_CELL, cells * STEPS_PER_CELL)
                                .mapToObj(step -> place.apply(step * cell / STEPS_PER_CELL))
                                .filter(field::contains)
                                .map(toPicture)
                                .toList());
            }
        }
    }

    private static void append(Path2D path, List<Point2D> points) {
        points.stream().limit(1).forEach(point -> path.moveTo(point.getX(), point.getY()));
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    }

    /** The dashes lie over a dark line, so that they show on tissue and on a white target. */
    Overlay overlay(boolean withGrid) {
        return (whole, screenPixel) -> {
            var graphics = (Graphics2D) whole.create();
            graphics.clip(opening);
            if (withGrid) {
                graphics.setColor(GRID);
                graphics.setStroke(new BasicStroke(screenPixel));
                graphics.draw(grid);
            }
            graphics.setColor(SHADOW);
            graphics.setStroke(new BasicStroke(3 * screenPixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            graphics.draw(trusted);
            float[] dashes = {8 * screenPixel, 6 * screenPixel};
            graphics.setColor(DASHES);
            graphics.setStroke(
                    new BasicStroke(1.5f * screenPixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
            graphics.draw(trusted);
            graphics.dispose();
            if (cropped) {
                paintTag(whole, screenPixel);
            }
        };
    }

    /** Whether some of the field is out of sight. */
    boolean cropped() {
        return cropped;
    }

    /** Whether the dashed line lies outside all that is shown. */
    boolean allTrusted() {
        return allTrusted;
    }

    private void paintTag(Graphics2D graphics, float screenPixel) {
        graphics.setFont(graphics.getFont().deriveFont(Font.PLAIN, 13 * screenPixel));
        Rectangle2D text = graphics.getFontMetrics().getStringBounds(CROPPED, graphics);
        float gap = 6 * screenPixel;
        float left = (float) (size.width() - text.getWidth() - 2 * gap);
        float top = (float) (size.height() - text.getHeight() - gap);
        graphics.setColor(SHADOW);
        graphics.fill(new Rectangle2D.Float(left, top, size.width() - left, size.height() - top));
        graphics.setColor(Color.WHITE);
        graphics.drawString(CROPPED, left + gap, (float) (top + gap / 2 - text.getY()));
    }
}
