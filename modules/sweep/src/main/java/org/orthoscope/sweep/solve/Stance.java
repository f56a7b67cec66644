package org.orthoscope.sweep.solve;

import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * The lens's pose in one frame, and how the wall was strained then. A rigid wall has no strain.
 *
 * @param strain by what share the wall is stretched along x, along y, and sheared between them
 */
public record Stance(Pose pose, Vector3 strain) {
    /** A shift and a turn. */
    static final int RIGID = 6;

    static final int STRAINED = 9;

    public static final Stance FIRST =
            new Stance(new Pose(Vector3.ZERO, new Vector3(0, 0, 1), new Vector3(0, -1, 0)), Vector3.ZERO);

    /** The lumen's area, over what it is without strain. */
    public double areaFactor() {
        return (1 + strain.x()) * (1 + strain.y()) - strain.z() * strain.z();
    }

    /** A vector of the unstrained wall, as it was in this frame. */
    Vector3 strained(Vector3 v) {
        return new Vector3(
                v.x() + strain.x() * v.x() + strain.z() * v.y(),
                v.y() + strain.z() * v.x() + strain.y() * v.y(),
                v.z());
    }

    /** Takes a step of {@link #RIGID} or {@link #STRAINED} values, in the world's axes. */
    Stance moved(double[] steps, int from, int count) {
        var turn = new Vector3(steps[from + 3], steps[from + 4], steps[from + 5]);
        return new Stance(
                new Pose(
                        pose.positionMm().plus(new Vector3(steps[from], steps[from + 1], steps[from + 2])),
                        pose.forward().turned(turn),
                        pose.up().turned(turn)),
                count == RIGID ? strain : strain.plus(new Vector3(steps[from + 6], steps[from + 7], steps[from + 8])));
    }
}
