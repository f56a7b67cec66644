package org.orthoscope.guidance.match;

import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * A small change of pose, in the lens's coordinates.
 *
 * @param turn an axis whose length is the angle in radians
 */
record Twist(Vector3 shiftMm, Vector3 turn) {
    static final Twist NONE = new Twist(Vector3.ZERO, Vector3.ZERO);

    /** From the first six unknowns of a solution. */
    static Twist of(double[] unknowns) {
        return new Twist(
                new Vector3(unknowns[0], unknowns[1], unknowns[2]), new Vector3(unknowns[3], unknowns[4], unknowns[5]));
    }

    /** What takes one pose to another. */
    static Twist between(Pose from, Pose to) {
        Vector3 axis = from.forward()
                .cross(to.forward())
                .plus(from.up().cross(to.up()))
                .plus(from.right().cross(to.right()))
                .unit();
        return new Twist(
                from.toLens(to.positionMm()),
                from.toLens(from.positionMm().plus(axis)).times(Math.toRadians(from.degreesTo(to))));
    }

    Pose from(Pose pose) {
        return pose.moved(shiftMm, turn);
    }

    Twist plus(Twist other) {
        return new Twist(shiftMm.plus(other.shiftMm), turn.plus(other.turn));
    }

    Twist times(double factor) {
        return new Twist(shiftMm.times(factor), turn.times(factor));
    }

    /** Shortened as a whole, if either part is too long. */
    Twist atMost(double millimetres, double radians) {
        return times(Math.min(1, Math.min(millimetres / shiftMm.length(), radians / turn.length())));
    }
}
