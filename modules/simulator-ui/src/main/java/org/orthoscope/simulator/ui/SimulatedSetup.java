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
        if (known.flatMap(scope -> scope.calibrationFor(SimulatedScope.LENS.size()))
                .isPresent()) {
            return known.get();
        }
        Calibration calibration = calibrate(progress.part(0.05, 0.9));
        progress.step("Saving", 0.9);
        Scope scope =
                known.isPresent() ? known.get() : registry.addSimulated(SimulatedScope.SERIAL, SimulatedScope.MODEL);
        registry.save(scope, calibration);
        return registry.require(SimulatedScope.SERIAL);
    }

    private static Calibration calibrate(Progress progress) throws UnusableInput {
        progress.step("Photographing the target", 0);
        List<View> views = new ArrayList<>();
        for (Picture picture : SimulatorDriver.scope().targetPictures()) {
            views.add(View.of("Simulated view " + (views.size() + 1), picture));
        }
        Outcome outcome = new Calibrator(SimulatedScope.TARGET, Method.BEST).calibrate(views, progress.part(0.2, 1));
        if (outcome instanceof Outcome.Failed failed) {
            throw new UnusableInput(
                    "The simulated scope could not be calibrated. " + String.join(" ", failed.reasons()));
        }
        return ((Outcome.Usable) outcome).calibration();
    }
}
