package org.orthoscope.guidance.ui;

import java.awt.FlowLayout;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.workbench.Column;

/** The controls beside the slices: the target, and the window and level. */
final class SliceControls {
    private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 2));
    private final JToggleButton marking = new JToggleButton("Mark target");

    SliceControls(Navigator navigator) {
        marking.setToolTipText("Then click the target on a slice");
        JButton clear = Column.button("Clear target", () -> navigator.markTarget(Optional.empty()));
        var greys = new JButton();
        greys.setName("guidance.greys");
        greys.setToolTipText("Or drag on a slice with the right button");
        var presets = new JPopupMenu();
        presets.add("Lung").addActionListener(event -> navigator.setGreys(GreyScale.LUNG));
        presets.add("Mediastinum").addActionListener(event -> navigator.setGreys(GreyScale.MEDIASTINUM));
        presets.add("Bone").addActionListener(event -> navigator.setGreys(GreyScale.BONE));
        greys.addActionListener(event -> presets.show(greys, 0, -presets.getPreferredSize().height));
        panel.add(greys);
        panel.add(marking);
        panel.add(clear);
        navigator
                .changes()
                .addChangeListener(event -> navigator.situation().ifPresent(situation -> {
                    greys.setText("Window " + situation.greys().width() + ", level "
                            + situation.greys().level());
                    clear.setEnabled(situation.target().isPresent());
                }));
    }

    JComponent component() {
        return panel;
    }

    AbstractButton marking() {
        return marking;
    }
}
