package org.orthoscope.optics;

/** A position or direction in space. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public Vector3 plus(Vector3 other) {
        return plus(other, 1);
    }

    /** This, plus a multiple of another. */
    public Vector3 plus(Vector3 other, double factor) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector3 minus(Vector3 other) {
        return plus(other, -1);
    }

    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vector3 other) {
        return minus(other).length();
    }

    /** The same direction with length 1. The zero vector stays as it is. */
    public Vector3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** What is left without the part along a unit vector. */
    public Vector3 across(Vector3 unit) {
        return plus(unit, -dot(unit));
    }

    /** Turned about an axis whose length is the angle in radians, by Rodrigues' formula. */
    public Vector3 turned(Vector3 rotation) {
        double angle = rotation.length();
        Vector3 axis = rotation.unit();
        return times(Math.cos(angle))
                .plus(axis.cross(this), Math.sin(angle))
                .plus(axis, dot(axis) * (1 - Math.cos(angle)));
    }
}
