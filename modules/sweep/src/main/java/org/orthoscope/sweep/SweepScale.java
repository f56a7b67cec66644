package org.orthoscope.sweep;

import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Estimate;

/**
 * What ties a sweep to millimetres: one length that is known both ways.
 *
 * @param basis completes "scale from …"
 */
public record SweepScale(Estimate mmPerUnit, String basis) {

    /** From how far the scope went between the first frame and the last, as read off its shaft. */
    public static SweepScale ofTravel(SweptAirway airway, double mm) {
        Estimate read = Scale.movedByHand(mm);
        return of(read, airway.travel(), "a travel of " + Wording.typed(mm) + " " + Wording.margin(read));
    }

    /** From any length, in millimetres and in the sweep's unit. Both must be positive. */
    public static SweepScale of(Estimate mm, Estimate units, String basis) {
        double ratio = mm.value() / units.value();
        return new SweepScale(
                new Estimate(ratio, ratio * Math.hypot(mm.margin() / mm.value(), units.margin() / units.value())),
                basis);
    }
}
