package org.orthoscope.registry.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.orthoscope.registry.Comparison;
import org.orthoscope.registry.Drift;
import org.orthoscope.workbench.Tone;

/** Draws a drift over time, beside what the calibrations' own uncertainty could explain. */
final class DriftCharts {
    private static final Color ACCENT = new Color(0x3CC4C0);

    private DriftCharts() {}

    /** The change in the correction, and then that in the focal length if the calibrations have one. */
    static List<JComponent> of(Drift drift) {
        var shape = new XYSeries("Largest difference");
        var shapeLimit = new XYSeries("Uncertainty (95%)");
        var focal = new XYSeries("Focal length, either way");
        var focalLimit = new XYSeries("Uncertainty (95%)");
        for (Drift.Point point : drift.points()) {
            double time = (double) point.calibration().savedAt().toEpochMilli();
            Comparison comparison = point.comparison();
            shape.add(time, comparison.largestPx());
            comparison.explainedPx().ifPresent(explained -> shapeLimit.add(time, explained));
            comparison.focalChange().ifPresent(change -> {
                focal.add(time, 100 * Math.abs(change.value()));
                if (Double.isFinite(change.margin())) {
                    focalLimit.add(time, 100 * change.margin());
                }
            });
        }
        JComponent first = chart("drift.shape", "Change (px)", drift, shape, shapeLimit);
        return focal.isEmpty()
                ? List.of(first)
                : List.of(first, chart("drift.focal", "Change (%)", drift, focal, focalLimit));
    }

    private static JComponent chart(String name, String unit, Drift drift, XYSeries change, XYSeries limit) {
        var data = new XYSeriesCollection(change);
        if (!limit.isEmpty()) {
            data.addSeries(limit);
        }
        var lines = new XYLineAndShapeRenderer();
        var plot = new XYPlot(data, days(drift.baseline().savedAt(), change), new NumberAxis(unit), lines);
        var chart = new JFreeChart(plot);
        theme().apply(chart);
        plot.getRangeAxis().setUpperMargin(0.15);
        lines.setSeriesPaint(0, ACCENT);
        lines.setSeriesStroke(0, new BasicStroke(2.5f));
        lines.setSeriesPaint(1, Tone.WARN.colour());
        lines.setSeriesStroke(
                1, new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
        var panel = new ChartPanel(chart, false);
        panel.setName(name);
        panel.setPopupMenu(null);
        panel.setMouseZoomable(false);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.getAccessibleContext()
                .setAccessibleDescription(change.getKey() + ", " + unit + ": "
                        + IntStream.range(0, change.getItemCount())
                                .mapToObj(i -> String.format(
                                        Locale.ROOT, "%.2f", change.getY(i).doubleValue()))
                                .collect(Collectors.joining(", ")));
        return panel;
    }

    /** From the baseline to the last point. It names the time of day only where all of them lie within a few days. */
    private static DateAxis days(Instant baseline, XYSeries points) {
        double start = (double) baseline.toEpochMilli();
        double from = points.isEmpty() ? start : Math.min(start, points.getMinX());
        double to = points.isEmpty() ? start : Math.max(start, points.getMaxX());
        double margin = Math.max((double) Duration.ofMinutes(5).toMillis(), (to - from) / 20);
        var axis = new DateAxis();
        axis.setRange(from - margin, to + margin);
        boolean brief = to - from < (double) Duration.ofDays(14).toMillis();
        axis.setDateFormatOverride(new SimpleDateFormat(brief ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd", Locale.ROOT));
        return axis;
    }

    private static StandardChartTheme theme() {
        var theme = (StandardChartTheme) StandardChartTheme.createDarknessTheme();
        Color ground = UIManager.getColor("Table.background");
        Font font = UIManager.getFont("Label.font").deriveFont(13f);
        theme.setChartBackgroundPaint(ground);
        theme.setPlotBackgroundPaint(ground);
        theme.setLegendBackgroundPaint(ground);
        theme.setPlotOutlinePaint(Color.GRAY);
        theme.setDomainGridlinePaint(Color.DARK_GRAY);
        theme.setRangeGridlinePaint(Color.DARK_GRAY);
        theme.setLargeFont(font);
        theme.setRegularFont(font);
        return theme;
    }
}
