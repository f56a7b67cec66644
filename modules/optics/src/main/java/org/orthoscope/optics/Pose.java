package org.orthoscope.optics;

/**
 * Where a lens is in the patient, and which way it looks.
 *
 * <p>Patient coordinates are DICOM's: millimetres, with x to the patient's left, y to the back and z to the head. The
 * lens's own coordinates have x to the right of the picture, y down and z forward.
 *
 * @param positionMm the projection centre
 * @param forward the optical axis; it is made a unit vector
 * @param up the top of the picture; it is made a unit vector at right angles to the axis
 */
public record Pose(Vector3 positionMm, Vector3 forward, Vector3 up) {
    public Pose {
        forward = forward.unit();
        up = up.unit().across(forward);
        if (!(Double.isFinite(positionMm.length()) && forward.length() > 0.5 && up.length() > 1e-6)) {
            throw new IllegalArgumentException("A pose needs a finite position and two different directions");
        }
        up = up.unit();
    }

    /** Looks in a direction with the patient's front at the top, or the head when it looks to the front or back. */
    public static Pose upright(Vector3 positionMm, Vector3 forward) {
        boolean frontOrBack = Math.abs(forward.unit().y()) > 0.98;
        return new Pose(positionMm, forward, frontOrBack ? new Vector3(0, 0, 1) : new Vector3(0, -1, 0));
    }

    public Vector3 right() {
        return forward.cross(up);
    }

    /** A direction in the lens's coordinates, as a direction in the patient. */
    public Vector3 toPatient(Vector3 direction) {
        return right().times(direction.x()).plus(up, -direction.y()).plus(forward, direction.z());
    }

    /** A point in the patient, in the lens's coordinates. */
    public Vector3 toLens(Vector3 pointMm) {
        Vector3 offset = pointMm.minus(positionMm);
        return new Vector3(offset.dot(right()), -offset.dot(up), offset.dot(forward));
    }

    /** Shifted and turned, both in the lens's coordinates. The rotation's length is its angle in radians. */
    public Pose moved(Vector3 shiftMm, Vector3 rotation) {
        Vector3 axis = toPatient(rotation);
        return new Pose(positionMm.plus(toPatient(shiftMm)), forward.turned(axis), up.turned(axis));
    }

    public Pose at(Vector3 otherPositionMm) {
        return new Pose(otherPositionMm, forward, up);
    }

    public double millimetresTo(Pose other) {
        return positionMm.distanceTo(other.positionMm);
    }

    /** The angle of the one rotation that turns this pose into the other. */
    public double degreesTo(Pose other) {
        double trace = forward.dot(other.forward) + up.dot(other.up) + right().dot(other.right());
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, (trace - 1) / 2))));
    }
}
