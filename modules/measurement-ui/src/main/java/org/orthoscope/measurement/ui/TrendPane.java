package org.orthoscope.measurement.ui;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.records.Trend;
import org.orthoscope.registry.Procedures;
import org.orthoscope.room.Query;
import org.orthoscope.room.Widgets;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Tone;

/** A chart of one patient's measurements with their intervals. The points are not joined: nothing is known between. */
final class TrendPane {
    private static final Color SOUND = new Color(0x3CC4C0);
    private static final Color GRID = new Color(0x39444F);

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JComboBox<Quantity> quantities = new JComboBox<>(Trend.QUANTITIES.toArray(Quantity[]::new));
    private final JTextArea notice = Controls.text("trend.notice", "", Tone.NEUTRAL);
    private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    private final XYErrorRenderer renderer = new XYErrorRenderer();
    private final DateAxis dates = new DateAxis();
    private final NumberAxis values = new NumberAxis();
    private final Query<Trend> query = new Query<>(this::plot, notice::setText);
    private Trend trend = new Trend(List.of());

    TrendPane() {
        quantities.setRenderer(Widgets.renderer(Quantity::title));
        quantities.addActionListener(event -> plot(trend));
        var top = new Column(600);
        top.field("Show", quantities);
        top.row(notice);
        var chart = new ChartPanel(chart(), false);
        chart.setName("trend");
        chart.setPopupMenu(null);
        chart.setMouseZoomable(false);
        chart.setMaximumDrawWidth(Integer.MAX_VALUE);
        chart.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.add(top, BorderLayout.NORTH);
        panel.add(chart, BorderLayout.CENTER);
    }

    JComponent component() {
        return panel;
    }

    void show(Optional<String> patientId) {
        plot(new Trend(List.of()));
        notice.setText(patientId.isEmpty() ? "Set a patient ID to follow this patient over time." : "");
        patientId.ifPresentOrElse(id -> query.ask(progress -> Trend.of(Procedures.getDefault(), id)), query::withdraw);
    }

    private JFreeChart chart() {
        renderer.setDrawXError(false);
        renderer.setCapLength(10);
        renderer.setErrorStroke(new BasicStroke(1.6f));
        renderer.setAutoPopulateSeriesShape(false);
        renderer.setDefaultShape(new Ellipse2D.Double(-4.5, -4.5, 9, 9));
        dates.setDateFormatOverride(new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT));
        dates.setAutoRangeMinimumSize((double) Duration.ofDays(6).toMillis());
        for (Axis axis : List.of(dates, values)) {
            axis.setLabelFont(panel.getFont());
            axis.setTickLabelFont(notice.getFont());
            axis.setLabelPaint(panel.getForeground());
            axis.setTickLabelPaint(Tone.NEUTRAL.colour());
        }
        var plot = new XYPlot(data, dates, values, renderer);
        plot.setBackgroundPaint(panel.getBackground().darker());
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        var chart = new JFreeChart(plot);
        chart.setBackgroundPaint(panel.getBackground());
        chart.getLegend().setBackgroundPaint(panel.getBackground());
        chart.getLegend().setItemPaint(panel.getForeground());
        chart.getLegend().setItemFont(notice.getFont());
        return chart;
    }

    private void plot(Trend next) {
        trend = next;
        Quantity quantity = quantities.getItemAt(quantities.getSelectedIndex());
        List<Trend.Point> points = trend.of(quantity);
        values.setLabel(quantity.title() + " (" + quantity.unit() + ")");
        data.removeAllSeries();
        add("Measured", SOUND, points, point -> !point.revoked() && !point.simulated());
        add("Simulated", Tone.SIMULATED.colour(), points, point -> !point.revoked() && point.simulated());
        add("Calibration revoked", Tone.FAIL.colour(), points, Trend.Point::revoked);
        notice.setText("Measurements: " + points.size() + ". Bars are 95% intervals. Check that all are of one site.");
    }

    private void add(String name, Color colour, List<Trend.Point> points, Predicate<Trend.Point> belongs) {
        var series = new YIntervalSeries(name);
        points.stream()
                .filter(belongs)
                .forEach(point -> series.add(
                        (double) point.takenAt().toEpochMilli(),
                        point.interval().value(),
                        point.interval().low(),
                        point.interval().high()));
        if (!series.isEmpty()) {
            renderer.setSeriesPaint(data.getSeriesCount(), colour);
            data.addSeries(series);
        }
    }
}
