package org.orthoscope.calibration.grid;

import org.orthoscope.optics.RawPoint;

/**
 * A measured dot or corner.
 *
 * @param at the image of the dot's centre, which perspective and distortion set apart from the centre of its image
 * @param noisePx the standard deviation of each coordinate that the picture's noise accounts for
 * @param radius a dot's radius in pitches
 * @param blurPx the standard deviation of the blur of its edges
 * @param misfit the share of the variation in the pixels around it that the ideal mark does not explain
 */
public record Reading(Cell cell, RawPoint at, double noisePx, double radius, double blurPx, double misfit) {
    /** A mark as it was found, before anything is known of the lens. */
    public static Reading rough(Cell cell, Mark mark) {
        return new Reading(cell, mark.at(), 0.3, 0, 0, 0);
    }

    public Reading movedTo(RawPoint place) {
        return new Reading(cell, place, noisePx, radius, blurPx, misfit);
    }

    /**
     * For a mark that is faint, or at the field's edge. What disturbs it may be a fibre bundle or the stop's shadow, which does not
     * average out as noise does.
     */
    Reading doubted() {
        return new Reading(cell, at, Math.hypot(3 * noisePx, 0.2), radius, blurPx, misfit);
    }
}
