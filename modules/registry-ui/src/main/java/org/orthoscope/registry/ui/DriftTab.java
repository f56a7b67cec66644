package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.orthoscope.registry.Drift;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Tone;

/** Charts how a scope's optics have moved, one capture mode at a time. */
final class DriftTab implements ScopePane.Tab {
    private final JTextArea notice = Panes.notice("drift.notice");
    private final Reading reading = new Reading(notice);
    private final JPanel charts = new JPanel(new GridLayout(1, 0));
    private final JComboBox<String> modes = new JComboBox<>();
    private final JPanel panel = new JPanel(new BorderLayout());
    private List<Drift> drifts = List.of();
    private String serial = "";

    DriftTab() {
        // Each entry starts with a frame size, so none can be taken for HTML.
        modes.addActionListener(event -> draw());
        var top = new JPanel(new BorderLayout());
        top.add(notice, BorderLayout.CENTER);
        top.add(modes, BorderLayout.EAST);
        panel.add(top, BorderLayout.NORTH);
        panel.add(charts, BorderLayout.CENTER);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(FleetRow row) {
        if (!row.scope().serial().equals(serial)) {
            serial = row.scope().serial();
            list(List.of());
            Panes.say(notice, Tone.NEUTRAL, "Comparing the calibrations…");
        }
        reading.start(progress -> Drift.of(row.scope(), Registry.getDefault(), progress), this::list);
    }

    private void list(List<Drift> next) {
        Object chosen = modes.getSelectedItem();
        drifts = next;
        modes.setModel(new DefaultComboBoxModel<>(
                next.stream().map(drift -> drift.baseline().mode().toString()).toArray(String[]::new)));
        if (chosen != null) {
            modes.setSelectedItem(chosen);
        }
        modes.setVisible(next.size() > 1);
        draw();
    }

    private void draw() {
        charts.removeAll();
        if (drifts.isEmpty()) {
            Panes.say(notice, Tone.NEUTRAL, "Drift shows once a scope has two calibrations for one capture mode.");
        } else {
            Drift drift = drifts.get(modes.getSelectedIndex());
            Panes.say(
                    notice,
                    Tone.NEUTRAL,
                    drift.baseline().mode() + ", against calibration "
                            + drift.baseline().id()
                            + " of " + Times.day(drift.baseline().savedAt()) + ". Revoked calibrations are left out."
                            + (drift.leftOut() > 0
                                    ? " So are " + drift.leftOut() + " that share no trusted area with it."
                                    : ""));
            DriftCharts.of(drift).forEach(charts::add);
        }
        charts.revalidate();
        charts.repaint();
    }
}
