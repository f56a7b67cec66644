package org.orthoscope.workbench;

import java.util.Objects;
import java.util.Optional;
import java.util.prefs.Preferences;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.LastKnown;
import org.orthoscope.registry.Scope;

/**
 * The scope and the capture mode in use at this station, remembered across restarts.
 *
 * <p>Its lookup holds that {@link Scope} or nothing, and changes on the event thread: when another scope is selected,
 * and when the registry has news of this one. While the registry is out of reach, it holds the scope as last known. Any
 * thread may ask; only the event thread may select.
 */
@ServiceProvider(service = SelectedScope.class)
public final class SelectedScope implements Lookup.Provider {
    /**
     * The layer folder whose actions the Scopes window shows as buttons. An action whose constructor takes a {@link
     * Scope} gets the selected one, and is disabled while there is none.
     */
    public static final String ACTIONS = "Scopes/Actions";

    private static final RequestProcessor COPIER = new RequestProcessor("Last known calibrations", 1, false);
    private static final String SERIAL = "scope";
    private static final String MODE = "captureMode";

    private final Preferences settings = NbPreferences.forModule(SelectedScope.class);
    private final InstanceContent content = new InstanceContent();
    private final Lookup lookup = new AbstractLookup(content);
    private final ChangeSupport changes = new ChangeSupport(this);
    private volatile String modeName = settings.get(MODE, CaptureMode.STANDARD);
    private volatile Optional<String> problem = Optional.empty();

    /** For {@code Lookup}. */
    public SelectedScope() {
        RegistryWatch.getDefault().addListener(this::follow);
    }

    public static SelectedScope getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(SelectedScope.class));
    }

    public Optional<Scope> get() {
        return Optional.ofNullable(lookup.lookup(Scope.class));
    }

    public void select(Scope scope) {
        settings.put(SERIAL, scope.serial());
        show(Optional.of(scope));
        // The caller's copy may be older than the scope's last calibration.
        RegistryWatch.getDefault().refresh();
    }

    public void clear() {
        settings.remove(SERIAL);
        show(Optional.empty());
    }

    /** The processor or zoom setting in use. It belongs to the station, so it stays when the scope changes. */
    public String modeName() {
        return modeName;
    }

    public void setModeName(String name) {
        modeName = CaptureMode.tidyName(name);
        settings.put(MODE, modeName);
        changes.fireChange();
    }

    /** The selected scope's active calibration for frames of a size, in the mode in use. */
    public Optional<CalibrationRecord> calibrationFor(FrameSize size) {
        return get().flatMap(scope -> Setup.of(scope, modeName).calibrationFor(size, scope.simulated()));
    }

    /** Works while the registry is out of reach, from the station's copy. Not for the event thread. */
    public Calibration load(CalibrationRecord record) throws UnusableInput {
        return LastKnown.getDefault().load(record);
    }

    /** Why the registry cannot be read at present. The scope and its calibrations are then the last known ones. */
    public Optional<String> registryProblem() {
        return problem;
    }

    /** Tells, on the event thread, of a change in the scope, the mode's name or the registry's problem. */
    public ChangeSupport changes() {
        return changes;
    }

    @Override
    public Lookup getLookup() {
        return lookup;
    }

    private void follow(RegistryWatch.Fleet fleet) {
        if (!fleet.problem().equals(problem)) {
            problem = fleet.problem();
            changes.fireChange();
            get().ifPresent(this::keepCopy);
        }
        String serial = settings.get(SERIAL, "");
        show(fleet.scopes().stream()
                .filter(scope -> scope.serial().equals(serial))
                .findFirst());
    }

    private void show(Optional<Scope> scope) {
        if (!scope.equals(get())) {
            // First, so that no frame of the next scope can be taken for the last patient's.
            ProcedureRoom.getDefault().noteScope(scope.map(Scope::serial));
            content.set(scope.stream().toList(), null);
            changes.fireChange();
            scope.ifPresent(this::keepCopy);
        }
    }

    /** Fetches every mode's calibration now, since the server may be gone by the time that one is needed. */
    private void keepCopy(Scope scope) {
        COPIER.execute(() -> LastKnown.getDefault().fetch(scope.activeCalibrations()));
    }
}
