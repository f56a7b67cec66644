package org.orthoscope.measurement;

import java.util.Set;

/**
 * The frames of a study whose field stop was not where it was at calibration. The picture was then zoomed or shifted by an
 * unknown amount, which no interval covers.
 *
 * @param movedIn their numbers
 * @param overridden whether the user wants millimetres from them all the same
 */
public record FieldStops(Set<Long> movedIn, boolean overridden) {
    public static final FieldStops IN_PLACE = new FieldStops(Set.of(), false);

    /** What the window and every export say of values that rest on an override. */
    public static final String OVERRIDDEN =
            "OVERRIDDEN: the field stop had moved, and millimetres are given at the user's request. They may be wrong by far more than their intervals.";

    /** An override is for the frames that it was given for, and does not wait for others. */
    public FieldStops {
        movedIn = Set.copyOf(movedIn);
        overridden &= !movedIn.isEmpty();
    }

    /** The same facts after the study's frames have changed. A frame that is new among the moved ones ends an override. */
    public FieldStops nowMovedIn(Set<Long> frames) {
        return new FieldStops(frames, overridden && movedIn.containsAll(frames));
    }

    public FieldStops withOverride(boolean override) {
        return new FieldStops(movedIn, override);
    }

    boolean withholds(Section section) {
        return !overridden
                && (movedIn.contains(section.frame())
                        || section.pulledBackFrame().filter(movedIn::contains).isPresent());
    }
}
