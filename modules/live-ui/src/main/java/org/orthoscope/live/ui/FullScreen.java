package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbPreferences;
import org.openide.util.Utilities;
import org.openide.windows.WindowManager;
import org.orthoscope.workbench.Column;

/** Moves the pictures and the status bar to a borderless window that covers one monitor, and back. */
final class FullScreen {
    private static final String MONITOR = "monitor";

    private final Preferences settings = NbPreferences.forModule(FullScreen.class);
    private final JComponent band;
    private final JComponent pictures;
    private final JComponent status;
    private final JPanel home = new JPanel(new BorderLayout());
    private final JPanel statusHome = new JPanel(new BorderLayout());
    private final Runnable onChange;
    private @Nullable JFrame window;

    /** @param band shows only on the full screen, since the window keeps its own */
    FullScreen(JComponent band, JComponent pictures, JComponent status, Runnable onChange) {
        this.band = band;
        this.pictures = pictures;
        this.status = status;
        this.onChange = onChange;
        home.add(pictures);
        statusHome.add(status);
    }

    /** Holds the pictures while they are not full screen. */
    JPanel home() {
        return home;
    }

    JPanel statusHome() {
        return statusHome;
    }

    boolean isOn() {
        return window != null;
    }

    /** Uses the monitor that was chosen last at this station, or else the one that the window is on. */
    void toggle() {
        if (isOn()) {
            leave();
            return;
        }
        enter(monitors().stream()
                .filter(monitor -> monitor.getIDstring().equals(settings.get(MONITOR, "")))
                .findFirst()
                .orElse(home.getGraphicsConfiguration().getDevice()));
    }

    void dropMenu(JComponent button) {
        var menu = new JPopupMenu();
        for (GraphicsDevice monitor : monitors()) {
            boolean here = monitor.equals(home.getGraphicsConfiguration().getDevice());
            menu.add("Full screen on monitor " + (menu.getComponentCount() + 1) + (here ? " (this one)" : ""))
                    .addActionListener(event -> {
                        settings.put(MONITOR, monitor.getIDstring());
                        leave();
                        enter(monitor);
                    });
        }
        menu.show(button, 0, button.getHeight());
    }

    private static List<GraphicsDevice> monitors() {
        return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices());
    }

    private void enter(GraphicsDevice monitor) {
        var frame = new JFrame("Orthoscope Live", monitor.getDefaultConfiguration());
        window = frame;
        frame.setUndecorated(true);
        frame.setIconImages(WindowManager.getDefault().getMainWindow().getIconImages());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                leave();
            }
        });
        frame.getRootPane()
                .registerKeyboardAction(
                        event -> leave(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        frame.add(band, BorderLayout.NORTH);
        frame.add(pictures);
        frame.add(status, BorderLayout.SOUTH);
        replaceHome(Column.button("The video is full screen. Bring it back", this::leave));
        frame.setBounds(monitor.getDefaultConfiguration().getBounds());
        frame.setVisible(true);
        // Windows minimises an exclusive full screen as soon as the controls on the other monitor are clicked.
        if (!Utilities.isWindows()) {
            monitor.setFullScreenWindow(frame);
        }
        onChange.run();
    }

    private void leave() {
        JFrame closing = window;
        if (closing != null) {
            window = null;
            statusHome.add(status);
            replaceHome(pictures);
            closing.dispose();
            onChange.run();
        }
    }

    private void replaceHome(JComponent component) {
        home.removeAll();
        home.add(component);
        home.revalidate();
        home.repaint();
    }
}
