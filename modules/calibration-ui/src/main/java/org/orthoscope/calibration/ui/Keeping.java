package org.orthoscope.calibration.ui;

import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Certificate;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

/** The window's dealings with the registry. None of them may run on the event thread. */
final class Keeping {
    private Keeping() {}

    static Calibration activeFor(Scope scope, View view) throws UnusableInput {
        FrameSize size = view.picture().size();
        Registry registry = Registry.getDefault();
        return registry.load(registry.require(scope.serial())
                .calibrationFor(size)
                .orElseThrow(() -> new UnusableInput(
                        "This scope has no calibration for " + size + " pictures. Calibrate it at that size.")));
    }

    /** Makes a calibration the scope's active one, and gives its certificate. */
    static Certificate save(Scope scope, Calibration calibration, List<View> views) throws UnusableInput {
        CalibrationRecord record = Registry.getDefault().save(scope, calibration);
        return Certificate.ofScope(
                calibration, scope.serial(), scope.model(), record.id(), record.savedAt(), scope.simulated());
    }
}
