package org.orthoscope.calibration.ui;

import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Certificate;
import org.orthoscope.optics.Calibration;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.SelectedScope;

/** The window's dealings with the registry. None of them may run on the event thread. */
final class Keeping {
    private Keeping() {}

    static Calibration activeFor(Scope scope, View view) throws UnusableInput {
        var mode = new CaptureMode(
                view.picture().size(), SelectedScope.getDefault().modeName());
        Registry registry = Registry.getDefault();
        return registry.load(registry.require(scope.serial())
                .calibrationFor(mode)
                .orElseThrow(() -> new UnusableInput(
                        "This scope has no calibration for " + mode + " pictures. Calibrate it in that mode.")));
    }

    /** Makes a calibration the scope's active one, and gives its certificate. */
    static Certificate save(Scope scope, Calibration calibration, List<View> views) throws UnusableInput {
        CalibrationRecord record = Registry.getDefault()
                .save(
                        scope,
                        SelectedScope.getDefault().modeName(),
                        calibration,
                        views.stream().map(View::picture).toList());
        return Certificate.ofScope(
                calibration, scope.serial(), scope.model(), record.id(), record.savedAt(), scope.simulated());
    }
}
