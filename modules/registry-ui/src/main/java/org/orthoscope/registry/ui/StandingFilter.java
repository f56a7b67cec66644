package org.orthoscope.registry.ui;

import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.orthoscope.workbench.Tone;

/** A button for each standing, which counts its scopes and narrows the fleet to them. */
final class StandingFilter extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JToggleButton all = new JToggleButton("All", true);
    private final EnumMap<Standing, JToggleButton> buttons = new EnumMap<>(Standing.class);

    StandingFilter(Runnable onChange) {
        super(new FlowLayout(FlowLayout.LEADING, 6, 0));
        setBorder(BorderFactory.createEmptyBorder(0, 6, 6, 6));
        all.setName("fleet.all");
        Stream.of(Standing.values()).forEach(standing -> {
            var button = new JToggleButton(standing.toString());
            button.setName("fleet." + standing.name().toLowerCase(Locale.ROOT));
            buttons.put(standing, button);
        });
        var group = new ButtonGroup();
        Stream.concat(Stream.of(all), buttons.values().stream()).forEach(button -> {
            button.setMargin(new Insets(3, 10, 3, 10));
            button.addActionListener(event -> onChange.run());
            group.add(button);
            add(button);
        });
    }

    void count(List<FleetRow> rows) {
        all.setText("All: " + rows.size());
        buttons.forEach((standing, button) -> {
            long count = rows.stream().filter(row -> row.standing() == standing).count();
            button.setText(standing + ": " + count);
            button.setForeground((count == 0 ? Tone.NEUTRAL : standing.tone()).colour());
        });
    }

    boolean accepts(FleetRow row) {
        return all.isSelected()
                || Objects.requireNonNull(buttons.get(row.standing())).isSelected();
    }
}
