package org.orthoscope.simulator.ui;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.capture.SimulatedDriver;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.simulator.SimulatedScope;

/** Offers the simulated scope as two devices: one in an airway, and one held over the calibration target. */
@ServiceProvider(service = WebcamDriver.class)
public final class SimulatorDriver implements SimulatedDriver {
    private static final String AIRWAY = "Simulated airway";
    private static final String TARGET = "Simulated calibration target";

    /** Built at the first frame, so that listing the devices costs nothing. */
    private static final class Lazy {
        static final SimulatedScope SCOPE = new SimulatedScope();
    }

    static SimulatedScope scope() {
        return Lazy.SCOPE;
    }

    /** The airway device, as the feed plays it. */
    static Source airway() {
        return Sources.installed().stream()
                .filter(source -> source.simulated() && source.name().equals(AIRWAY))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<WebcamDevice> getDevices() {
        return List.of(
                new FilmDevice(AIRWAY, seconds -> scope().airwayAt(seconds)),
                new FilmDevice(TARGET, seconds -> scope().targetAt(seconds)));
    }

    /** Each call gives new devices, which share nothing that changes. */
    @Override
    public boolean isThreadSafe() {
        return true;
    }
}
