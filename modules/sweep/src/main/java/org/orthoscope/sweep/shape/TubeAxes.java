package org.orthoscope.sweep.shape;

import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** Axes whose z runs along the airway, away from the mouth. */
record TubeAxes(Pose frame) {

    static TubeAxes along(Vector3 origin, Vector3 direction, Vector3 up) {
        return new TubeAxes(
                new Pose(origin, direction.unit(), up.across(direction.unit()).unit()));
    }

    Vector3 point(Vector3 world) {
        return frame.toLens(world);
    }

    Vector3 direction(Vector3 world) {
        return frame.toLens(frame.positionMm().plus(world));
    }

    Vector3 worldDirection(Vector3 local) {
        return frame.toPatient(local);
    }

    Vector3 worldPoint(Vector3 local) {
        return frame.positionMm().plus(frame.toPatient(local));
    }
}
