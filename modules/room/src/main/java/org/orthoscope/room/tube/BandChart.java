package org.orthoscope.room.tube;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.orthoscope.workbench.Tone;

/** A line with its 95% band, and labelled markers. The line breaks where there is no value. */
public final class BandChart {
    private static final double LONE_SHARE = 0.015;

    /** A value with the ends of its band. */
    public record Point(double x, double y, double low, double high) {}

    private final NumberAxis across = axis();
    private final NumberAxis up = axis();
    private final DeviationRenderer lines = new DeviationRenderer(true, false);
    private final XYPlot plot = new XYPlot(null, across, up, lines);
    private final ChartPanel panel;

    public BandChart(String name, Color colour) {
        lines.setAutoPopulateSeriesPaint(false);
        lines.setAutoPopulateSeriesStroke(false);
        lines.setDefaultStroke(new BasicStroke(2));
        lines.setDefaultPaint(colour);
        lines.setDefaultFillPaint(colour);
        lines.setAlpha(0.3f);
        across.setAutoRangeIncludesZero(false);
        across.setAutoRangeStickyZero(false);
        up.setUpperMargin(0.25);
        plot.setBackgroundPaint(Color.BLACK);
        plot.setDomainGridlinePaint(Color.DARK_GRAY);
        plot.setRangeGridlinePaint(Color.DARK_GRAY);
        var chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(Color.BLACK);
        panel = new ChartPanel(chart, true);
        panel.setName(name);
        panel.setPopupMenu(null);
        panel.setMouseZoomable(false);
        panel.setMinimumDrawHeight(0);
        panel.setMinimumDrawWidth(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    }

    private static NumberAxis axis() {
        var axis = new NumberAxis();
        Font font = UIManager.getFont("Label.font").deriveFont(12f);
        axis.setLabelFont(font);
        axis.setTickLabelFont(font);
        axis.setLabelPaint(Tone.NEUTRAL.colour());
        axis.setTickLabelPaint(Tone.NEUTRAL.colour());
        return axis;
    }

    public JComponent component() {
        return panel;
    }

    /**
     * Takes the markers off.
     *
     * @param stretches the parts of the line between its gaps, none of them empty
     */
    public void show(String xLabel, String yLabel, List<List<Point>> stretches) {
        DoubleSummaryStatistics range =
                stretches.stream().flatMap(List::stream).mapToDouble(Point::x).summaryStatistics();
        var dataset = new YIntervalSeriesCollection();
        for (List<Point> stretch : stretches) {
            var series = new YIntervalSeries(dataset.getSeriesCount());
            // A value between two gaps needs some width, or neither it nor its band would show.
            double half = LONE_SHARE * (range.getMax() - range.getMin());
            for (double aside : stretch.size() == 1 ? new double[] {-half, half} : new double[] {0}) {
                stretch.forEach(point -> series.add(point.x() + aside, point.y(), point.low(), point.high()));
            }
            dataset.addSeries(series);
        }
        across.setLabel(xLabel);
        up.setLabel(yLabel);
        plot.setDataset(dataset);
        clearMarks();
    }

    public void clearMarks() {
        plot.clearDomainMarkers();
    }

    /** Adds a marker. Its label goes in row 0 or 1, which keeps two apart. */
    public void mark(double x, Color colour, String label, int row) {
        var marker = new ValueMarker(x, colour, new BasicStroke(2));
        boolean onTheLeft = x > across.getRange().getCentralValue();
        marker.setLabel(label);
        marker.setLabelFont(across.getLabelFont());
        marker.setLabelPaint(colour);
        marker.setLabelBackgroundColor(Color.BLACK);
        marker.setLabelOffset(new RectangleInsets(3 + 16 * row, 5, 3, 5));
        marker.setLabelAnchor(onTheLeft ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(onTheLeft ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        plot.addDomainMarker(marker);
    }

    /** The value on the horizontal axis under a point of the component. */
    public double xAt(int pixel) {
        return across.java2DToValue(pixel, panel.getScreenDataArea(), plot.getDomainAxisEdge());
    }
}
