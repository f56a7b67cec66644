package org.orthoscope.live.ui;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.live.ui.Correction.Ready;
import org.orthoscope.live.ui.Correction.Unavailable;
import org.orthoscope.optics.Calibration;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;

/**
 * Decides which calibration applies to a frame, and keeps the last one ready.
 *
 * <p>It never waits for the registry, which can be busy for seconds: video must go on meanwhile, marked as uncorrected.
 */
final class Corrections {
    private static final Unavailable LOADING = new Unavailable("Loading calibration", "The calibration is loading.");
    private static final Unavailable CORRECTED_EARLIER = new Unavailable(
            "No calibration applies",
            new Banner(Tone.WARN, "CORRECTED EARLIER", "Shown as it was recorded. Its calibration is not known."));
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    /** Where calibrations are kept. */
    @FunctionalInterface
    interface Store {
        Calibration load(CalibrationRecord record) throws UnusableInput;
    }

    private final Store store;
    private final Supplier<String> modeName;
    private final Executor loader;
    private final Runnable onLoaded;

    private @Nullable CalibrationRecord wanted;
    private Correction correction = LOADING;
    private Instant retryAt = Instant.MAX;

    Corrections(Store store, Supplier<String> modeName, Executor loader, Runnable onLoaded) {
        this.modeName = modeName;
        this.store = store;
        this.loader = loader;
        this.onLoaded = onLoaded;
    }

    static Corrections fromRegistry(Runnable onLoaded) {
        var loader = new RequestProcessor("Calibration loader", 1, false);
        return new Corrections(
                SelectedScope.getDefault()::load, SelectedScope.getDefault()::modeName, loader, onLoaded);
    }

    Correction forFrame(Frame frame, Optional<Scope> selected) {
        if (frame.source().corrected()) {
            return CORRECTED_EARLIER;
        }
        if (selected.isEmpty()) {
            return new Unavailable("No calibration", "No scope is selected. Select one in the Scopes window.");
        }
        Scope scope = selected.get();
        if (scope.simulated() != frame.source().simulated()) {
            return new Unavailable(
                    "No calibration for this source",
                    scope.simulated()
                            ? "The selected scope is simulated, but this source is real. Select the scope in use."
                            : "The selected scope is real, but this source is simulated. Choose the scope's source.");
        }
        var mode = new CaptureMode(frame.picture().size(), modeName.get());
        return scope.calibrationFor(mode).map(this::prepared).orElseGet(() -> missing(scope, mode));
    }

    private static Unavailable missing(Scope scope, CaptureMode mode) {
        if (scope.activeCalibrations().isEmpty()) {
            return new Unavailable("Not calibrated", "This scope has not been calibrated.");
        }
        String others = scope.activeCalibrations().stream()
                .map(record -> record.mode().toString())
                .collect(Collectors.joining(" and "));
        return new Unavailable(
                "Not calibrated for " + mode,
                "This picture is " + mode + ", but the scope is calibrated for " + others
                        + ". Change the source's size, or calibrate at this one.");
    }

    private synchronized Correction prepared(CalibrationRecord record) {
        if (!record.equals(wanted)) {
            wanted = record;
            correction = LOADING;
            retryAt = Instant.MIN;
        }
        if (Instant.now().isAfter(retryAt)) {
            retryAt = Instant.MAX;
            loader.execute(() -> load(record));
        }
        return correction;
    }

    private void load(CalibrationRecord record) {
        try {
            Calibration calibration = store.load(record);
            finish(record, new Ready(record, calibration, new FieldStopWatch(calibration)), Instant.MAX);
        } catch (UnusableInput e) {
            var failure = new Unavailable("Calibration unreadable", String.valueOf(e.getMessage()));
            finish(record, failure, Instant.now().plus(RETRY_AFTER));
        }
        onLoaded.run();
    }

    private synchronized void finish(CalibrationRecord record, Correction result, Instant nextTry) {
        if (record.equals(wanted)) {
            correction = result;
            retryAt = nextTry;
        }
    }
}
