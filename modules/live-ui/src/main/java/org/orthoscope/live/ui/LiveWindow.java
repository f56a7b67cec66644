package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.orthoscope.capture.Subscription;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.NewestOnEventThread;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.SourceChooser;
import org.orthoscope.workbench.Windows;

/** Shows the shared feed, corrected for the selected scope. */
@TopComponent.Description(preferredID = Windows.LIVE)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Live", preferredID = Windows.LIVE)
@ActionID(category = "Window", id = "org.orthoscope.live.ui.LiveWindow")
@ActionReference(path = "Menu/Window", position = 200)
public final class LiveWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private final JPanel canvases = new JPanel(new GridLayout(1, 0, 4, 0));
    private final StatusBar status = new StatusBar();

    private final transient SelectedScope selection = SelectedScope.getDefault();
    private final transient Lookup.Result<Scope> selected =
            selection.getLookup().lookupResult(Scope.class);
    private final transient Viewer viewer = new Viewer(Corrections.fromRegistry(this::redraw));
    private final transient Consumer<LiveView> display = new NewestOnEventThread<>(this::show);
    private final ModeButtons modes = new ModeButtons(this::redraw);
    private transient volatile @Nullable Subscription subscription;

    public LiveWindow() {
        setName("Live");
        putClientProperty(PROP_CLOSING_DISABLED, true);
        associateLookup(selection.getLookup());
        setLayout(new BorderLayout());
        add(controls(), BorderLayout.NORTH);
        add(canvases, BorderLayout.CENTER);
        add(status, BorderLayout.SOUTH);
        selected.addLookupListener(event -> redraw());
        // A result reports changes only once it has been asked for its contents.
        selected.allItems();
    }

    private JPanel controls() {
        var controls = new JPanel(new BorderLayout(12, 0));
        controls.setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        controls.add(new SourceChooser(), BorderLayout.WEST);
        controls.add(modes, BorderLayout.EAST);
        return controls;
    }

    @Override
    protected void componentShowing() {
        if (subscription == null) {
            subscription = SharedFeed.getDefault()
                    .listen(signal -> display.accept(viewer.view(signal, selection.get(), modes.chosen())));
        }
    }

    @Override
    protected void componentHidden() {
        Subscription ending = subscription;
        subscription = null;
        if (ending != null) {
            ending.close();
        }
        // The last picture would otherwise pass for live when the window comes back.
        canvases.removeAll();
    }

    private void redraw() {
        Subscription current = subscription;
        if (current != null) {
            current.repeat();
        }
    }

    private void show(LiveView view) {
        if (subscription == null) {
            return;
        }
        List<Scene> scenes = view.scenes();
        if (canvases.getComponentCount() != scenes.size()) {
            canvases.removeAll();
            scenes.forEach(scene -> canvases.add(new PictureCanvas()).setName("live.picture"));
            canvases.revalidate();
            canvases.repaint();
        }
        for (int i = 0; i < scenes.size(); i++) {
            ((PictureCanvas) canvases.getComponent(i)).show(scenes.get(i));
        }
        modes.setCorrectable(view.correctable());
        status.show(view);
    }
}
