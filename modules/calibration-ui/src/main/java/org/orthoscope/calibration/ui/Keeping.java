package org.orthoscope.calibration.ui;

import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Certificate;
import org.orthoscope.optics.Calibration;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

/** The window's dealings with the registry. None of them may run on the event thread. */
final class Keeping {
    private Keeping() {}

    static Calibration activeFor(Scope scope, CaptureMode mode) throws UnusableInput {
        Registry registry = Registry.getDefault();
        Setup setup = Setup.of(registry.require(scope.serial()), mode.name());
        return registry.load(setup.calibrationFor(mode.size(), scope.simulated())
                .orElseThrow(() -> new UnusableInput(
                        setup.lack(mode.size(), scope.simulated()).reason())));
    }

    /** Makes a calibration the scope's active one, and gives its certificate. */
    static Certificate save(Scope scope, Calibration calibration, TargetViews views) throws UnusableInput {
        CalibrationRecord record = Registry.getDefault()
                .save(
                        scope,
                        views.modeName(),
                        calibration,
                        views.views().stream().map(View::picture).toList());
        return Certificate.ofScope(
                calibration, scope.serial(), scope.model(), record.id(), record.savedAt(), scope.simulated());
    }
}
