package org.orthoscope.registry;

import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;

/**
 * A copy on this station of what live correction needs, for when the registry is out of reach. It holds nothing about
 * patients. The event thread must not call it.
 */
public interface LastKnown {
    static LastKnown getDefault() {
        return Services.find(LastKnown.class);
    }

    /** Replaces the copy of the fleet, and forgets the calibrations that are no longer active. */
    void remember(List<Scope> scopes);

    /** Copies those of these calibrations that the station lacks, for as long as the registry answers. */
    void fetch(List<CalibrationRecord> records);

    /** The fleet as last remembered from the registry that the station is set to; empty if it never was. */
    List<Scope> scopes();

    /** A calibration from the copy, or else from the registry, after which the copy has it. */
    Calibration load(CalibrationRecord record) throws UnusableInput;
}
