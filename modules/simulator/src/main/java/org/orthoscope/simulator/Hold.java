package org.orthoscope.simulator;

import java.util.function.DoubleBinaryOperator;

/**
 * How a card is held before the lens.
 *
 * @param distanceMm from the projection centre to the card, along the optical axis
 * @param tiltAxisDeg the direction in the picture of the axis that the card is tilted about
 * @param rollDeg how far the card is turned in its own plane
 * @param shiftXMm where the optical axis meets the card, from its middle along its rows
 * @param shiftYMm the same along its columns
 */
public record Hold(
        double distanceMm, double tiltDeg, double tiltAxisDeg, double rollDeg, double shiftXMm, double shiftYMm) {
    public static Hold squareOn(double distanceMm) {
        return tilted(distanceMm, 0, 0, 0);
    }

    public static Hold tilted(double distanceMm, double tiltDeg, double tiltAxisDeg, double rollDeg) {
        return new Hold(distanceMm, tiltDeg, tiltAxisDeg, rollDeg, 0, 0);
    }

    /** A direction of the card's own frame, in the scope's. */
    Vector toScope(Vector direction) {
        Vector axis = new Vector(Math.cos(Math.toRadians(tiltAxisDeg)), Math.sin(Math.toRadians(tiltAxisDeg)), 0);
        return direction.turned(new Vector(0, 0, 1), Math.toRadians(rollDeg)).turned(axis, Math.toRadians(tiltDeg));
    }

    /** The hold a share of the way to another. */
    Hold towards(Hold other, double share) {
        DoubleBinaryOperator mix = (from, to) -> from + share * (to - from);
        return new Hold(
                mix.applyAsDouble(distanceMm, other.distanceMm),
                mix.applyAsDouble(tiltDeg, other.tiltDeg),
                mix.applyAsDouble(tiltAxisDeg, other.tiltAxisDeg),
                mix.applyAsDouble(rollDeg, other.rollDeg),
                mix.applyAsDouble(shiftXMm, other.shiftXMm),
                mix.applyAsDouble(shiftYMm, other.shiftYMm));
    }
}
