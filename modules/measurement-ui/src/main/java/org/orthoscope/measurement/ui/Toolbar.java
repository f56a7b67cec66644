package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.EnumSet;
import java.util.function.BooleanSupplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The row of tools above the picture. */
final class Toolbar {
    private Toolbar() {}

    static JComponent of(Session session, MeasureCanvas canvas) {
        var tools = new JPanel(new FlowLayout(FlowLayout.LEADING, 3, 4));
        for (Tool tool : EnumSet.range(Tool.EDIT, Tool.MASK)) {
            JToggleButton button = Controls.compact(new JToggleButton(tool.title()), "Key: " + tool.key(), () -> {
                session.use(tool);
                canvas.requestFocusInWindow();
            });
            session.follow(() -> {
                button.setSelected(session.tool() == tool);
                button.setEnabled(session.isEditable() && session.view().allows(tool));
            });
            tools.add(button);
        }
        var others = new JPanel(new FlowLayout(FlowLayout.TRAILING, 3, 4));
        others.add(button(session, "Undo", "Ctrl+Z", session::undo, session::canUndo));
        others.add(button(session, "Redo", "Ctrl+Y", session::redo, session::canRedo));
        others.add(button(session, "−", "-", () -> canvas.zoom(-2), session::isEditable));
        others.add(button(session, "+", "+", () -> canvas.zoom(2), session::isEditable));
        others.add(button(session, "Fit", "0", canvas::fit, session::isEditable));
        var bar = new JPanel(new BorderLayout());
        bar.add(tools, BorderLayout.WEST);
        bar.add(others, BorderLayout.CENTER);
        return bar;
    }

    private static JButton button(Session session, String text, String key, Runnable action, BooleanSupplier enabled) {
        JButton button = Controls.compact(new JButton(text), "Key: " + key, action);
        session.follow(() -> button.setEnabled(enabled.getAsBoolean()));
        return button;
    }
}
