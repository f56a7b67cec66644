package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.LastKnown;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Station;

/**
 * Keeps the desktop in step with the registry, which commands and other stations change too. It looks after each change
 * made in the desktop, whenever the user comes back to it, and every few seconds.
 */
public final class RegistryWatch {
    private static final int PAUSE_MILLIS = 3000;
    private static final int COPIED = 500;
    private static final RequestProcessor COPIER = new RequestProcessor("Registry copy", 1, false);
    private static final RegistryWatch DEFAULT = new RegistryWatch().start();

    /**
     * The scopes as last seen.
     *
     * @param address see {@link Station#address}
     * @param stamp differs after any change to the registry
     * @param problem why the registry cannot be read at present, in which case the scopes are the last known ones
     */
    public record Fleet(List<Scope> scopes, String address, String stamp, Optional<String> problem) {}

    private final RequestProcessor thread = new RequestProcessor("Registry watch", 1, false);
    private final RequestProcessor.Task looking = thread.create(this::look);
    private final RequestProcessor.Task pause = thread.create(this::refresh);
    private final List<Consumer<Fleet>> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable Fleet fleet;

    private RegistryWatch() {}

    public static RegistryWatch getDefault() {
        return DEFAULT;
    }

    /** The listener hears on the event thread after every look, changed or not, since time alone makes things due. */
    public void addListener(Consumer<Fleet> listener) {
        listeners.add(listener);
        refresh();
    }

    public void removeListener(Consumer<Fleet> listener) {
        listeners.remove(listener);
    }

    /** Asks for one more look. */
    public void refresh() {
        looking.schedule(0);
    }

    /** Empty before the first look. */
    public List<Scope> scopes() {
        Fleet seen = fleet;
        return seen == null ? List.of() : seen.scopes();
    }

    /** As at the last look, so that the event thread may ask. */
    public String address() {
        Fleet seen = fleet;
        return seen == null ? "" : seen.address();
    }

    private RegistryWatch start() {
        Registry.getDefault().addListener(this::refresh);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener("activeWindow", event -> {
            if (event.getNewValue() != null) {
                refresh();
            }
        });
        return this;
    }

    private void look() {
        try {
            Fleet seen = read(fleet);
            fleet = seen;
            EventQueue.invokeLater(() -> listeners.forEach(listener -> listener.accept(seen)));
        } finally {
            pause.schedule(PAUSE_MILLIS);
        }
    }

    private static Fleet read(@Nullable Fleet before) {
        String address = "";
        try {
            address = Station.getDefault().address();
            String stamp = Registry.getDefault().stamp();
            if (before != null
                    && before.stamp().equals(stamp)
                    && before.address().equals(address)) {
                return before;
            }
            List<Scope> scopes = Registry.getDefault().scopes();
            if (before == null
                    || before.problem().isPresent()
                    || !before.address().equals(address)
                    || !before.scopes().equals(scopes)) {
                LastKnown.getDefault().remember(scopes);
                if (!address.isEmpty()) {
                    COPIER.execute(() -> LastKnown.getDefault().fetch(mostLikelyUsed(scopes)));
                }
            }
            return new Fleet(scopes, address, stamp, Optional.empty());
        } catch (UnusableInput e) {
            List<Scope> known = before != null && before.address().equals(address)
                    ? before.scopes()
                    : LastKnown.getDefault().scopes();
            return new Fleet(known, address, "", Optional.of(String.valueOf(e.getMessage())));
        }
    }

    /** What a station copies from a server in advance, so that it can change scopes while the server is away. */
    private static List<CalibrationRecord> mostLikelyUsed(List<Scope> scopes) {
        return scopes.stream()
                .filter(scope -> scope.status() == Scope.Status.IN_SERVICE)
                .flatMap(scope -> scope.activeCalibrations().stream())
                .sorted(Comparator.comparingLong(CalibrationRecord::id).reversed())
                .limit(COPIED)
                .toList();
    }
}
