package org.orthoscope.guidance.ui;

import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.Column;

/** The controls beside the slices: the target, the trachea, and the window and level. */
final class SliceControls {
    private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 2));
    private final Marking marking = new Marking();

    SliceControls(Navigator navigator, Consumer<Vector3> markTrachea) {
        JToggleButton trachea = marking.button(
                "Mark trachea", "Then click in the trachea on a slice, to find the airway from there", markTrachea);
        JToggleButton target = marking.button(
                "Mark target", "Then click the target on a slice", point -> navigator.markTarget(Optional.of(point)));
        JButton clear = Column.button("Clear target", () -> navigator.markTarget(Optional.empty()));
        var greys = new JButton();
        greys.setName("guidance.greys");
        greys.setToolTipText("Or drag on a slice with the right button");
        var presets = new JPopupMenu();
        presets.add("Lung").addActionListener(event -> navigator.setGreys(GreyScale.LUNG));
        presets.add("Mediastinum").addActionListener(event -> navigator.setGreys(GreyScale.MEDIASTINUM));
        presets.add("Bone").addActionListener(event -> navigator.setGreys(GreyScale.BONE));
        greys.addActionListener(event -> presets.show(greys, 0, -presets.getPreferredSize().height));
        List.of(greys, trachea, target, clear).forEach(button -> panel.add(slim(button)));
        navigator
                .changes()
                .addChangeListener(event -> navigator.situation().ifPresent(situation -> {
                    greys.setText("Window " + situation.greys().width() + ", level "
                            + situation.greys().level());
                    clear.setEnabled(situation.target().isPresent());
                }));
    }

    /** Low enough for a row of tabs or of text, since the pictures need the height. */
    static AbstractButton slim(AbstractButton button) {
        button.setMargin(new Insets(1, 10, 1, 10));
        return button;
    }

    JComponent component() {
        return panel;
    }

    Marking marking() {
        return marking;
    }
}
