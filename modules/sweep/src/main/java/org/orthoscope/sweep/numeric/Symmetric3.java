package org.orthoscope.sweep.numeric;

import org.orthoscope.optics.Vector3;

/** A symmetric 3 by 3 matrix that is summed up in place. */
public final class Symmetric3 {
    private double xx;
    private double xy;
    private double xz;
    private double yy;
    private double yz;
    private double zz;

    /** Adds a multiple of a vector's outer product. */
    public void add(double x, double y, double z, double weight) {
        xx += weight * x * x;
        xy += weight * x * y;
        xz += weight * x * z;
        yy += weight * y * y;
        yz += weight * y * z;
        zz += weight * z * z;
    }

    public void add(Vector3 vector, double weight) {
        add(vector.x(), vector.y(), vector.z(), weight);
    }

    public void addToDiagonal(double value) {
        xx += value;
        yy += value;
        zz += value;
    }

    /** Changes it, and returns it. */
    public Symmetric3 scaled(double factor) {
        xx *= factor;
        xy *= factor;
        xz *= factor;
        yy *= factor;
        yz *= factor;
        zz *= factor;
        return this;
    }

    public Symmetric3 inverse() {
        var inverse = new Symmetric3();
        double scale = 1 / (xx * (yy * zz - yz * yz) - xy * (xy * zz - xz * yz) + xz * (xy * yz - xz * yy));
        inverse.xx = scale * (yy * zz - yz * yz);
        inverse.xy = scale * (xz * yz - xy * zz);
        inverse.xz = scale * (xy * yz - xz * yy);
        inverse.yy = scale * (xx * zz - xz * xz);
        inverse.yz = scale * (xy * xz - xx * yz);
        inverse.zz = scale * (xx * yy - xy * xy);
        return inverse;
    }

    public Vector3 times(Vector3 v) {
        return new Vector3(
                xx * v.x() + xy * v.y() + xz * v.z(),
                xy * v.x() + yy * v.y() + yz * v.z(),
                xz * v.x() + yz * v.y() + zz * v.z());
    }
}
