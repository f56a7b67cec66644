package org.orthoscope.measurement;

import java.util.Optional;
import org.orthoscope.optics.Estimate;

/**
 * What ties a cross-section's plane to millimetres. One picture alone gives only angles. A scale that is still being
 * entered has empty parts, and gives no millimetres.
 */
public sealed interface Scale {
    Scale NONE = new None();

    /** A distance moved by hand and read off the scope's shaft: half a millimetre for the reading, and 5% for slack. */
    static Estimate movedByHand(double mm) {
        return new Estimate(mm, 0.5 + 0.05 * mm);
    }

    /** The size of an instrument as its maker states it, taken to hold within 2%. */
    static Estimate nominalSize(double mm) {
        return new Estimate(mm, 0.02 * mm);
    }

    /** No scale. */
    record None() implements Scale {}

    /**
     * The plane's distance along the optical axis, at the middle of the lumen.
     *
     * @param fromTip whether it runs from the scope's tip, as after touching and withdrawing, or else from the lens's
     *     projection centre
     */
    record Distance(Optional<Estimate> mm, boolean fromTip) implements Scale {}

    /**
     * The plane's distance from the projection centre, as something that knows the anatomy read it for one outline. It holds
     * for no other.
     *
     * @param source completes "from …", such as "the CT"
     * @param rim the outline that it was read for
     */
    record Depth(String source, Optional<Estimate> mm, Optional<Mark> rim) implements Scale {}

    /**
     * The section was measured in a sweep. Its outline only shows where it lies, and gives no values.
     *
     * @param basis completes "scale from …"; absent if the sweep has no scale
     */
    record Swept(Optional<String> basis) implements Scale {}

    /** An object of known size that lies in the plane, with a line across it. */
    record KnownObject(String name, Optional<Estimate> sizeMm, Optional<Mark> ends) implements Scale {}

    /**
     * The same lumen in a second frame, taken after withdrawing the scope by a known distance.
     *
     * @param frame the second frame's number
     */
    record PullBack(Optional<Estimate> mm, Optional<Long> frame, Optional<Mark> lumen) implements Scale {}
}
