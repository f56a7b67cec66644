package org.orthoscope.guidance.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JToggleButton;
import org.orthoscope.optics.Vector3;

/** Buttons that each claim the next click on a slice. At most one is down. */
final class Marking {
    private final List<Tool> tools = new ArrayList<>();

    private record Tool(JToggleButton button, Consumer<Vector3> use) {}

    JToggleButton button(String text, String tip, Consumer<Vector3> use) {
        var button = new JToggleButton(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> tools.stream()
                .map(Tool::button)
                .filter(other -> !other.equals(button))
                .forEach(other -> other.setSelected(false)));
        tools.add(new Tool(button, use));
        return button;
    }

    /** Gives a clicked point to the button that is down, and lets that up. Returns whether there was one. */
    boolean take(Vector3 pointMm) {
        Optional<Tool> down =
                tools.stream().filter(tool -> tool.button.isSelected()).findFirst();
        down.ifPresent(tool -> {
            tool.button.setSelected(false);
            tool.use.accept(pointMm);
        });
        return down.isPresent();
    }
}
