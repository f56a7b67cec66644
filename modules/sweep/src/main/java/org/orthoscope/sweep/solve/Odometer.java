package org.orthoscope.sweep.solve;

import java.util.HashMap;
import java.util.Map;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.track.Sighting;
import org.orthoscope.sweep.track.TrackedFrame;

/**
 * A first guess at the path, frame by frame, which takes the wall for a tube of radius 1 around the line to the lumen. It is
 * good enough to coach the hand, and to start the adjustment from.
 */
public final class Odometer {
    private static final double FARTHEST = 4;

    private Stance stance = Stance.FIRST;
    private Map<Integer, Vector3> points = Map.of();

    public Stance next(TrackedFrame frame) {
        stance = Resection.solve(stance, frame.sightings(), points);
        points = new HashMap<>();
        for (Sighting sighting : frame.sightings()) {
            points.put(sighting.patch(), guess(stance.pose(), sighting, frame.lumen()));
        }
        return stance;
    }

    static Vector3 guess(Pose pose, Sighting sighting, Vector3 lumen) {
        double range = 1 / Math.max(1 / FARTHEST, sighting.ray().cross(lumen).length());
        return pose.positionMm().plus(pose.toPatient(sighting.ray()), range);
    }
}
