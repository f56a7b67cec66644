package org.orthoscope.guidance.ui;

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
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.orthoscope.optics.Estimate;
import org.orthoscope.workbench.Tone;

/** The lumen's area along a branch, with its 95% band. The line breaks where no wall closes around the lumen. */
final class AreaChart {
    private final ValueMarker tip = new ValueMarker(0, Color.WHITE, new BasicStroke(1.5f));
    private final DeviationRenderer lines = new DeviationRenderer(true, false);
    private final XYPlot plot = new XYPlot(null, axis("Along the centre line (mm)"), axis("Area (mm²)"), lines);
    private final ChartPanel panel;

    AreaChart() {
        lines.setAutoPopulateSeriesPaint(false);
        lines.setDefaultPaint(Pen.ROUTE);
        lines.setDefaultFillPaint(Pen.ROUTE);
        lines.setAlpha(0.3f);
        plot.setBackgroundPaint(Color.BLACK);
        plot.setDomainGridlinePaint(Color.DARK_GRAY);
        plot.setRangeGridlinePaint(Color.DARK_GRAY);
        plot.addDomainMarker(tip);
        var chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(Color.BLACK);
        panel = new ChartPanel(chart, true);
        panel.setName("guidance.chart");
        panel.setPopupMenu(null);
        panel.setMouseZoomable(false);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    }

    private static NumberAxis axis(String label) {
        var axis = new NumberAxis(label);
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

    void show(Optional<Anatomy.Branch> branch) {
        List<Optional<Estimate>> areas = branch.map(Anatomy.Branch::areasMm2).orElse(List.of());
        var stretches = new YIntervalSeriesCollection();
        for (int mm = 0; mm < areas.size(); mm++) {
            if (areas.get(mm).isPresent()) {
                if (mm == 0 || areas.get(mm - 1).isEmpty()) {
                    stretches.addSeries(new YIntervalSeries(mm));
                }
                Estimate area = areas.get(mm).get();
                stretches
                        .getSeries(stretches.getSeriesCount() - 1)
                        .add(mm, area.value(), Math.max(0, area.value() - area.margin()), area.value() + area.margin());
            }
        }
        plot.setDataset(stretches);
        panel.getAccessibleContext()
                .setAccessibleDescription(
                        branch.map(it -> "Area along " + it.name()).orElse(""));
    }

    void markTip(int depthMm) {
        if (tip.getValue() != depthMm) {
            tip.setValue(depthMm);
        }
    }
}
