package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.DefaultButtonModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.openide.awt.Actions;
import org.openide.util.ContextAwareAction;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.orthoscope.room.LiveTool;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FrozenFrame;

/** The column of large buttons. A lit button says what is on screen, so "Corrected" is never lit over raw video. */
final class Controls extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int WIDTH = 240;
    private static final int LARGE = 50;
    private static final int SMALL = 38;

    private final transient Look look;
    private final transient Keys keys;
    private final EnumMap<Mode, AbstractButton> modes = new EnumMap<>(Mode.class);
    private final transient Map<LiveTool, AbstractButton> tools = new LinkedHashMap<>();
    private final AbstractButton freeze;
    private final AbstractButton snapshot;
    private final AbstractButton record;
    private final AbstractButton grid;
    private final AbstractButton whole;
    private final AbstractButton zoom;

    /** What the buttons do beyond changing the look. */
    record Commands(
            Runnable freeze,
            Runnable snapshot,
            Runnable record,
            Runnable fullScreen,
            Consumer<JComponent> chooseScreen,
            Consumer<LiveTool> tool) {}

    Controls(Look look, Keys keys, Commands commands, List<LiveTool> offered, Lookup context) {
        super(new BorderLayout());
        this.look = look;
        this.keys = keys;
        freeze = toggle("Freeze", KeyEvent.VK_F2, LARGE, commands.freeze());
        snapshot = keyed(new JButton("Snapshot"), KeyEvent.VK_F3, LARGE, commands.snapshot());
        record = toggle("Record", KeyEvent.VK_F4, LARGE, commands.record());

        grid = toggle("Grid", KeyEvent.VK_F9, SMALL, look::toggleGrid);
        whole = toggle("Whole field", KeyEvent.VK_F12, SMALL, look::toggleWhole);
        zoom = small("1×", "Undo the zoom", () -> look.setZoom(Zoom.NONE));
        zoom.setName("live.zoom");

        var column = new Column(WIDTH);
        Stream.of(freeze, snapshot, record).forEach(column::row);
        offered.forEach(tool -> tools.put(
                tool,
                toggle(
                        tool.title(),
                        tool.keyCode(),
                        LARGE,
                        () -> commands.tool().accept(tool))));
        tools.values().forEach(column::row);
        for (Action action : Utilities.actionsForPath(FrozenFrame.ACTIONS)) {
            // The platform gives null for a separator.
            if (action != null) {
                column.row(sized(buttonFor(action, context), LARGE));
            }
        }
        column.heading("View");
        column.row(choice(Mode.CORRECTED, KeyEvent.VK_F5), choice(Mode.RAW, KeyEvent.VK_F6));
        column.row(choice(Mode.SIDE_BY_SIDE, KeyEvent.VK_F7), choice(Mode.WIPE, KeyEvent.VK_F8));
        column.row(grid, whole);
        column.row(
                small("−", "Zoom out", () -> look.setZoom(look.zoom().times(1 / Zoom.STEP, 0, 0))),
                zoom,
                small("+", "Zoom in", () -> look.setZoom(look.zoom().times(Zoom.STEP, 0, 0))));
        AbstractButton screens = sized(new JButton("Monitor ▾"), SMALL);
        screens.addActionListener(event -> commands.chooseScreen().accept(screens));
        column.row(keyed(new JButton("Full screen"), KeyEvent.VK_F11, SMALL, commands.fullScreen()), screens);
        add(column.scrolling());
    }

    void show(LiveView view, boolean recording) {
        snapshot.setEnabled(view.keepable().isPresent());
        freeze.setEnabled(snapshot.isEnabled());
        freeze.setSelected(view.frozen());
        record.setEnabled(recording
                || view.keepable().filter(it -> it.frame().source().live()).isPresent());
        record.setSelected(recording);
        tools.forEach((tool, button) -> {
            button.setSelected(tool.banner().isPresent());
            button.setEnabled(button.isSelected()
                    || view.keepable()
                            .filter(it -> !it.frame().source().still())
                            .isPresent());
        });
        modes.forEach((mode, button) -> {
            button.setEnabled(view.correctable());
            button.setSelected(view.correctable() && mode == view.mode());
        });
        grid.setSelected(look.grid());
        whole.setSelected(look.whole());
        zoom.setText(String.format(Locale.ROOT, "%.1f×", look.zoom().factor()));
    }

    private static JButton buttonFor(Action action, Lookup context) {
        var button = new JButton(
                action instanceof ContextAwareAction aware ? aware.createContextAwareInstance(context) : action);
        button.setText(Actions.cutAmpersand(button.getText()));
        return button;
    }

    private AbstractButton choice(Mode mode, int keyCode) {
        AbstractButton button = toggle(mode.label(), keyCode, SMALL, () -> look.setMode(mode));
        modes.put(mode, button);
        return button;
    }

    /** A click only asks: the button lights when the view has changed. */
    private AbstractButton toggle(String text, int keyCode, int height, Runnable action) {
        var button = new JToggleButton(text);
        button.setModel(new DefaultButtonModel());
        return keyed(button, keyCode, height, action);
    }

    private AbstractButton keyed(AbstractButton button, int keyCode, int height, Runnable action) {
        String key = KeyEvent.getKeyText(keyCode);
        button.setName("live." + button.getText());
        button.setToolTipText(button.getText() + " (" + key + ")");
        if (height == LARGE) {
            button.setText(button.getText() + "  (" + key + ")");
        }
        button.addActionListener(event -> action.run());
        keys.bind(keyCode, button);
        return sized(button, height);
    }

    private static AbstractButton small(String text, String tip, Runnable action) {
        JButton button = Column.button(text, action);
        button.setToolTipText(tip);
        button.getAccessibleContext().setAccessibleName(tip);
        return sized(button, SMALL);
    }

    private static AbstractButton sized(AbstractButton button, int height) {
        button.setMargin(new Insets(2, 2, 2, 2));
        button.setPreferredSize(new Dimension(height, height));
        button.setMinimumSize(button.getPreferredSize());
        if (height == LARGE) {
            button.setFont(
                    button.getFont().deriveFont(Font.BOLD, button.getFont().getSize2D() * 1.15f));
        }
        return button;
    }
}
