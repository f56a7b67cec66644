package org.orthoscope.sweep.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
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
import org.orthoscope.measurement.Interval;
import org.orthoscope.workbench.Tone;

/** A line with its 95% band, and labelled markers. The line breaks where there is no value. */
final class BandChart {
    private static final double LONE_SHARE = 0.015;
    private static final Color LINE = new Color(0xF0A79A);

    /** @param y absent for a gap */
    record Sample(double x, Optional<Interval> y) {}

    private final NumberAxis across = axis();
    private final NumberAxis up = axis();
    private final DeviationRenderer lines = new DeviationRenderer(true, false);
    private final XYPlot plot = new XYPlot(null, across, up, lines);
    private final ChartPanel panel;

    BandChart() {
        lines.setAutoPopulateSeriesPaint(false);
        lines.setAutoPopulateSeriesStroke(false);
        lines.setDefaultStroke(new BasicStroke(2));
        lines.setDefaultPaint(LINE);
        lines.setDefaultFillPaint(LINE);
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
        panel.setName("sweep.chart");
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

    JComponent component() {
        return panel;
    }

    /** Takes the markers off. */
    void show(String xLabel, String yLabel, List<Sample> samples) {
        var stretches = new YIntervalSeriesCollection();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            if (sample.y().isPresent()) {
                if (i == 0 || samples.get(i - 1).y().isEmpty()) {
                    stretches.addSeries(new YIntervalSeries(i));
                }
                Interval y = sample.y().get();
                YIntervalSeries stretch = stretches.getSeries(stretches.getSeriesCount() - 1);
                if (stretch.isEmpty()
                        && (i + 1 == samples.size() || samples.get(i + 1).y().isEmpty())) {
                    // A value between two gaps needs some width, or neither it nor its band would show.
                    double half = LONE_SHARE
                            * (samples.get(samples.size() - 1).x()
                                    - samples.get(0).x());
                    stretch.add(sample.x() - half, y.value(), y.low(), y.high());
                    stretch.add(sample.x() + half, y.value(), y.low(), y.high());
                } else {
                    stretch.add(sample.x(), y.value(), y.low(), y.high());
                }
            }
        }
        across.setLabel(xLabel);
        up.setLabel(yLabel);
        plot.setDataset(stretches);
        plot.clearDomainMarkers();
        panel.getAccessibleContext().setAccessibleDescription(yLabel + ". " + xLabel);
    }

    /** @param row 0 or 1, which keeps two labels apart */
    void mark(double x, Color colour, String label, int row) {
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
    double xAt(int pixel) {
        return across.java2DToValue(pixel, panel.getScreenDataArea(), plot.getDomainAxisEdge());
    }
}
