package org.orthoscope.calibration.print;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/** Pictures of a calibration for a person to judge it by. They are dark, as the video is. */
public final class Figures {
    private static final int WIDTH = 800;
    private static final int LEGEND_HEIGHT = 60;
    private static final Color BACKGROUND = new Color(0x14191F);
    private static final Color INK = new Color(0xE1E7ED);
    private static final Color ACCENT = new Color(0x3CC4C0);
    private static final Color ARROW = new Color(0xFFC247);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 22);
    /** Ordered by lightness, so that the map reads without colour. */
    private static final List<Color> SCALE = Stream.of(0x26306B, 0x2A6B8E, 0x22A084, 0x7CCB57, 0xF8E34A)
            .map(Color::new)
            .toList();

    private Figures() {}

    /** One view's residuals as magnified arrows, over its picture if there is one. */
    public static BufferedImage residuals(Evidence evidence, int view, Optional<Picture> picture) {
        FrameSize size = evidence.uncertainty().frameSize();
        double zoom = zoom(size);
        double gain = niceBelow(10 / zoom / Math.max(1e-3, evidence.quality().rmsPx()));
        return draw(
                size,
                g -> {
                    picture.ifPresent(raw -> {
                        g.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, 0.35f));
                        g.drawImage(raw.asImage(), AffineTransform.getScaleInstance(zoom, zoom), null);
                        g.setComposite(AlphaComposite.SrcOver);
                    });
                    g.setColor(ARROW);
                    evidence.observations().stream()
                            .filter(each -> each.view() == view)
                            .forEach(each -> arrow(
                                    g,
                                    (each.expected().x() + 0.5) * zoom,
                                    (each.expected().y() + 0.5) * zoom,
                                    gain
                                            * zoom
                                            * (each.seen().x() - each.expected().x()),
                                    gain
                                            * zoom
                                            * (each.seen().y() - each.expected().y())));
                },
                g -> g.drawString(
                        String.format(
                                Locale.ROOT, "Arrows are %.0f times the residuals. They should look random.", gain),
                        12,
                        38));
    }

    /** The 95% bound across the field, with the edge of the trusted area. */
    public static BufferedImage uncertainty(Calibration calibration, Evidence evidence) {
        double zoom = zoom(calibration.frameSize());
        double tolerancePx = evidence.quality().tolerancePx();
        double topPx =
                niceBelow(2.5 * Math.max(tolerancePx / 40, evidence.quality().boundPx()));
        double[] steps = {topPx / 10, topPx / 5, topPx / 2, topPx};
        return draw(
                calibration.frameSize(),
                g -> {
                    RegionMask field = new RegionMask(calibration.field(), calibration.frameSize());
                    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
                    for (int y = 0; y < calibration.frameSize().height() * zoom; y += 2) {
                        for (int x = 0; x < calibration.frameSize().width() * zoom; x += 2) {
                            if (field.contains((int) (x / zoom), (int) (y / zoom))) {
                                double boundPx = evidence.uncertainty().boundPxAt(new RawPoint(x / zoom, y / zoom));
                                g.setColor(SCALE.get((int) Arrays.stream(steps)
                                        .filter(step -> boundPx > step)
                                        .count()));
                                g.fillRect(x, y, 2, 2);
                            }
                        }
                    }
                    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                    Polygon trusted = new Polygon();
                    calibration
                            .trusted()
                            .corners()
                            .forEach(corner -> trusted.addPoint((int) (corner.x() * zoom), (int) (corner.y() * zoom)));
                    g.setColor(Color.WHITE);
                    g.setStroke(new BasicStroke(
                            2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {10, 6}, 0));
                    g.draw(trusted);
                },
                g -> {
                    for (int i = 0; i < SCALE.size(); i++) {
                        String limit = BigDecimal.valueOf(steps[Math.min(i, steps.length - 1)])
                                .round(new MathContext(2))
                                .stripTrailingZeros()
                                .toPlainString();
                        g.setColor(SCALE.get(i));
                        g.fillRect(12 + 156 * i, 19, 22, 22);
                        g.setColor(INK);
                        g.drawString((i < steps.length ? "< " : "> ") + limit + " px", 40 + 156 * i, 38);
                    }
                });
    }

    /** How large a small object looks in the raw picture, by its distance from the centre, over the trusted area. */
    public static BufferedImage curve(Calibration calibration) {
        RadialCurve curve = calibration.lens().curve();
        Region region = calibration.trusted().isEmpty() ? calibration.field() : calibration.trusted();
        double reachPx = region.corners().stream()
                .mapToDouble(corner ->
                        curve.rawRadius(calibration.lens().correct(corner).radius()))
                .max()
                .orElseThrow();
        XYSeries outwards = new XYSeries("Measured outwards");
        XYSeries around = new XYSeries("Measured around the centre");
        for (int step = 0; step <= 100; step++) {
            double radius = Math.max(1e-6, reachPx * step / 100);
            outwards.add(radius, 100 / curve.slope(radius));
            around.add(radius, 100 * radius / curve.correctedRadius(radius));
        }
        XYSeriesCollection both = new XYSeriesCollection(outwards);
        both.addSeries(around);
        JFreeChart chart =
                ChartFactory.createXYLineChart(null, "Distance from the centre (px)", "Apparent size (%)", both);
        StandardChartTheme theme = (StandardChartTheme) StandardChartTheme.createDarknessTheme();
        theme.setChartBackgroundPaint(BACKGROUND);
        theme.setPlotBackgroundPaint(BACKGROUND);
        theme.setLegendBackgroundPaint(BACKGROUND);
        theme.setPlotOutlinePaint(Color.GRAY);
        theme.setDomainGridlinePaint(Color.GRAY);
        theme.setRangeGridlinePaint(Color.GRAY);
        theme.setLargeFont(FONT);
        theme.setRegularFont(FONT);
        theme.apply(chart);
        XYItemRenderer lines = chart.getXYPlot().getRenderer();
        lines.setSeriesPaint(0, ACCENT);
        lines.setSeriesStroke(0, new BasicStroke(4));
        lines.setSeriesPaint(1, ARROW);
        lines.setSeriesStroke(1, new BasicStroke(2));
        return chart.createBufferedImage(WIDTH, 600 + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB, null);
    }

    private static double zoom(FrameSize size) {
        return (double) WIDTH / Math.max(size.width(), size.height());
    }

    private static BufferedImage draw(FrameSize size, Consumer<Graphics2D> frame, Consumer<Graphics2D> legend) {
        int height = (int) Math.ceil(size.height() * zoom(size));
        BufferedImage image = new BufferedImage(WIDTH, height + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setBackground(BACKGROUND);
        g.clearRect(0, 0, WIDTH, height);
        frame.accept(g);
        g.translate(0, height);
        g.clearRect(0, 0, WIDTH, LEGEND_HEIGHT);
        g.setFont(FONT);
        g.setColor(INK);
        legend.accept(g);
        g.dispose();
        return image;
    }

    private static void arrow(Graphics2D g, double x, double y, double dx, double dy) {
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(x, y);
        arrow.lineTo(x + dx, y + dy);
        double head = Math.min(0.4, 4 / Math.hypot(dx, dy));
        arrow.moveTo(x + dx - head * (dx + dy / 2), y + dy - head * (dy - dx / 2));
        arrow.lineTo(x + dx, y + dy);
        arrow.lineTo(x + dx - head * (dx - dy / 2), y + dy - head * (dy + dx / 2));
        g.draw(arrow);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is no more than a value. */
    private static double niceBelow(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
