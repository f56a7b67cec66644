package org.orthoscope.simulator.ui;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.capture.SimulatedDriver;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.simulator.SimulatedScope;

/** Offers the simulated scope as devices: in an airway, over the calibration target, and in the phantom. */
@ServiceProvider(service = WebcamDriver.class)
public final class SimulatorDriver implements SimulatedDriver {
    private static final String AIRWAY = "Simulated airway";
    private static final String TARGET = "Simulated calibration target";
    private static final int TIP_TO_TARGET_MM = 12;
    private static final String PHANTOM = "Simulated phantom";

    /** Built at the first frame, so that listing the devices costs nothing. */
    private static final class Lazy {
        static final SimulatedScope SCOPE = new SimulatedScope();
    }

    private static final class LazyPhantom {
        static final Phantom PHANTOM = new Phantom(SimulatedScope.LENS);
    }

    static Phantom phantom() {
        return LazyPhantom.PHANTOM;
    }

    static SimulatedScope scope() {
        return Lazy.SCOPE;
    }

    /** The airway device, as the feed plays it. */
    static Source airway() {
        return source(AIRWAY);
    }

    /** The device in the branching phantom. */
    static Source bronchi() {
        return source(PHANTOM);
    }

    private static Source source(String name) {
        return Sources.installed().stream()
                .filter(source -> source.simulated() && source.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<WebcamDevice> getDevices() {
        return List.of(
                new FilmDevice(AIRWAY, 25, seconds -> scope().airwayAt(seconds)),
                new FilmDevice(TARGET, 25, seconds -> scope().targetAt(seconds)),
                new FilmDevice(
                        "Simulated target, " + TIP_TO_TARGET_MM + " mm from the tip",
                        25,
                        seconds -> scope().targetFromTip(TIP_TO_TARGET_MM, seconds)),
                new FilmDevice(PHANTOM, 30, seconds -> phantom().frameAt(seconds)));
    }

    /** Each call gives new devices, which share nothing that changes. */
    @Override
    public boolean isThreadSafe() {
        return true;
    }
}
