package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

/**
 * The scope in use at this station, remembered across restarts.
 *
 * <p>Its lookup holds that {@link Scope} or nothing, and changes on the event thread: when another scope is selected,
 * and when the registry has news of this one.
 */
@ServiceProvider(service = SelectedScope.class)
public final class SelectedScope implements Lookup.Provider {
    /**
     * The layer folder whose actions the Scopes window shows as buttons. An action whose constructor takes a {@link
     * Scope} gets the selected one, and is disabled while there is none.
     */
    public static final String ACTIONS = "Scopes/Actions";

    private static final Logger LOG = Logger.getLogger(SelectedScope.class.getName());
    private static final String SERIAL = "scope";

    private final Preferences settings = NbPreferences.forModule(SelectedScope.class);
    private final InstanceContent content = new InstanceContent();
    private final Lookup lookup = new AbstractLookup(content);
    private final Runnable refresh = RegistryWatch.start(this::reread);

    public static SelectedScope getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(SelectedScope.class));
    }

    /** Any thread may ask. */
    public Optional<Scope> get() {
        return Optional.ofNullable(lookup.lookup(Scope.class));
    }

    public void select(Scope scope) {
        settings.put(SERIAL, scope.serial());
        content.set(List.of(scope), null);
        // The caller's copy may be older than the scope's last calibration.
        refresh.run();
    }

    @Override
    public Lookup getLookup() {
        return lookup;
    }

    private void reread() {
        String serial = settings.get(SERIAL, "");
        try {
            List<Scope> found = Registry.getDefault().find(serial).stream().toList();
            EventQueue.invokeLater(() -> {
                if (serial.equals(settings.get(SERIAL, ""))) {
                    content.set(found, null);
                }
            });
        } catch (UnusableInput e) {
            LOG.info("The registry cannot be read, so the selected scope stays as it was last known");
        }
    }
}
