package org.orthoscope.simulator;

/** A direction or position in the scope's frame: x right, y down, z forward. */
record Vector(double x, double y, double z) {
    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Turned about a unit axis, by Rodrigues' formula. */
    Vector turned(Vector axis, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double along = dot(axis) * (1 - cos);
        return new Vector(
                x * cos + (axis.y * z - axis.z * y) * sin + axis.x * along,
                y * cos + (axis.z * x - axis.x * z) * sin + axis.y * along,
                z * cos + (axis.x * y - axis.y * x) * sin + axis.z * along);
    }
}
