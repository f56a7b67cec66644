package org.orthoscope.simulator.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.simulator.SimulatedScope;

/** Puts the simulated scope in the registry, calibrated from pictures of the target just as a real one is. */
final class SimulatedSetup {
    private SimulatedSetup() {}

    /** Does only what is still missing, and saves nothing if it is cancelled. */
    static Scope ensure(Registry registry, Progress progress) throws UnusableInput {
        progress.step("Reading the registry", 0);
        Optional<Scope> known = registry.find(SimulatedScope.SERIAL);
        if (known.isPresent() && !known.get().simulated()) {
            throw new UnusableInput("A real scope in the registry has the serial number " + SimulatedScope.SERIAL
                    + ", which the simulated scope needs. Try it on another station.");
        }
        if (known.flatMap(scope -> scope.calibrationFor(CaptureMode.standard(SimulatedScope.LENS.size())))
                .isPresent()) {
            return known.get();
        }
        progress.step("Photographing the target", 0.05);
        List<Picture> pictures = SimulatorDriver.scope().targetPictures();
        Calibration calibration = calibrate(pictures, progress.part(0.2, 0.9));
        progress.step("Saving", 0.9);
        Scope scope =
                known.isPresent() ? known.get() : registry.addSimulated(SimulatedScope.SERIAL, SimulatedScope.MODEL);
        registry.save(scope, CaptureMode.STANDARD, calibration, pictures);
        return registry.require(SimulatedScope.SERIAL);
    }

    private static Calibration calibrate(List<Picture> pictures, Progress progress) throws UnusableInput {
        List<View> views = new ArrayList<>();
        for (Picture picture : pictures) {
            views.add(View.of("Simulated view " + (views.size() + 1), picture));
        }
        Outcome outcome = new Calibrator(SimulatedScope.TARGET, Method.BEST).calibrate(views, progress);
        if (outcome instanceof Outcome.Failed failed) {
            throw new UnusableInput(
                    "The simulated scope could not be calibrated. " + String.join(" ", failed.reasons()));
        }
        return ((Outcome.Usable) outcome).calibration();
    }
}
