package org.orthoscope.sweep.solve;

import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.track.Sighting;

/** How far a point lies from a sighting, in standard deviations, and how that changes with the point and the stance. It is reused. */
final class Miss {
    /** What a point behind the lens counts as. */
    private static final double BEHIND = 1e4;

    final double[] errors = new double[2];
    /** For each of the two errors. The first three, negated, are also its slopes for the point. */
    final double[][] slopes = new double[2][Stance.STRAINED];

    double square;

    /** The sighting's vectors must be in the world's axes. */
    void set(Stance stance, Sighting sighting, Vector3 point) {
        Vector3 offset = point.minus(stance.pose().positionMm());
        Vector3 seen = stance.strained(offset);
        double nearness = 1 / seen.length();
        Vector3 unit = seen.times(nearness);
        for (int i = 0; i < 2; i++) {
            Vector3 axis = i == 0 ? sighting.first() : sighting.second();
            errors[i] = axis.dot(unit);
            Vector3 pull = axis.plus(unit, -errors[i]).times(nearness);
            Vector3 shift = stance.strained(pull);
            Vector3 turn = axis.cross(unit);
            double[] slope = slopes[i];
            slope[0] = -shift.x();
            slope[1] = -shift.y();
            slope[2] = -shift.z();
            slope[3] = turn.x();
            slope[4] = turn.y();
            slope[5] = turn.z();
            slope[6] = pull.x() * offset.x();
            slope[7] = pull.y() * offset.y();
            slope[8] = pull.x() * offset.y() + pull.y() * offset.x();
        }
        square = sighting.ray().dot(unit) > 0 ? errors[0] * errors[0] + errors[1] * errors[1] : BEHIND;
    }

    /** Of one error, for the point. */
    Vector3 pointSlope(int error) {
        return new Vector3(-slopes[error][0], -slopes[error][1], -slopes[error][2]);
    }

    static Sighting inWorld(Sighting sighting, Pose pose) {
        return new Sighting(
                sighting.patch(),
                pose.toPatient(sighting.ray()),
                pose.toPatient(sighting.first()),
                pose.toPatient(sighting.second()));
    }
}
