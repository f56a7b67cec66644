package org.orthoscope.guidance.airway;

import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** The surface where a CT passes from air to tissue, found by following rays. Threads may share it. */
public final class Wall {
    /** Halfway between air and soft tissue, where a blurred edge keeps its true place. */
    public static final float LEVEL = -500;

    /** No scope's light reaches farther. */
    public static final double FARTHEST_MM = 100;

    /** Below this, no wall lies within a voxel. */
    private static final float OPEN_AIR = -850;

    /** How much of a voxel the wall may lie from its true place, at 95%, through partial volume and noise. */
    private static final double DOUBT_VOXELS = 0.35;

    private final CtVolume volume;
    private final double stepMm;

    /** The steps on the grid over which the gradient is taken: one for each of the patient's axes. */
    private final Vector3 alongX;

    private final Vector3 alongY;
    private final Vector3 alongZ;
    private final Vector3 spansMm;

    public Wall(CtVolume volume) {
        this.volume = volume;
        CtVolume.Grid grid = volume.grid();
        stepMm = Math.max(0.5, Math.min(1, grid.finestMm()));
        // Over less than a voxel, the gradient would show the facets of the interpolation.
        spansMm = new Vector3(span(new Vector3(1, 0, 0)), span(new Vector3(0, 1, 0)), span(new Vector3(0, 0, 1)));
        alongX = volume.stride(new Vector3(spansMm.x(), 0, 0));
        alongY = volume.stride(new Vector3(0, spansMm.y(), 0));
        alongZ = volume.stride(new Vector3(0, 0, spansMm.z()));
    }

    private double span(Vector3 axis) {
        return Math.max(0.6, 0.5 / volume.stride(axis).length());
    }

    public CtVolume volume() {
        return volume;
    }

    /** Whether a point lies in air within the CT. */
    public boolean isOpen(Vector3 pointMm) {
        return volume.contains(pointMm) && volume.at(pointMm) < LEVEL;
    }

    /** Half the width of the 95% interval of the wall's place, along a unit direction. */
    public double marginMm(Vector3 direction) {
        return DOUBT_VOXELS * volume.grid().resolutionMm(direction);
    }

    /** The same in the direction in which the CT is coarsest. */
    public double greatestMarginMm() {
        CtVolume.Grid grid = volume.grid();
        return Math.max(
                marginMm(grid.sliceStep().unit()),
                Math.max(
                        marginMm(grid.rowStep().unit()),
                        marginMm(grid.columnStep().unit())));
    }

    /** The distance to the wall along a unit direction: 0 from within tissue, and infinite if no wall is in reach. */
    public double rangeMm(Vector3 fromMm, Vector3 direction) {
        return rangeMm(fromMm, direction, 0);
    }

    /** The same, without looking at a first stretch that is taken to be clear, unless that stretch ends in tissue. */
    public double rangeMm(Vector3 fromMm, Vector3 direction, double clearMm) {
        Vector3 from = volume.place(fromMm);
        Vector3 way = volume.stride(direction);
        double near = clearMm;
        float nearValue = at(from, way, near);
        if (nearValue >= LEVEL) {
            return clearMm > 0 ? rangeMm(fromMm, direction, 0) : 0;
        }
        while (near < FARTHEST_MM) {
            double far = near + (nearValue < OPEN_AIR ? 1.3 : 0.5) * stepMm;
            float farValue = at(from, way, far);
            if (farValue >= LEVEL) {
                double guess = crossing(near, nearValue, far, farValue);
                float value = at(from, way, guess);
                return value < LEVEL ? crossing(guess, value, far, farValue) : crossing(near, nearValue, guess, value);
            }
            near = far;
            nearValue = farValue;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The unit normal at a point of the wall, pointing into the tissue. */
    public Vector3 normalAt(Vector3 pointMm) {
        Vector3 place = volume.place(pointMm);
        double x = (at(place, alongX, 1) - at(place, alongX, -1)) / spansMm.x();
        double y = (at(place, alongY, 1) - at(place, alongY, -1)) / spansMm.y();
        double z = (at(place, alongZ, 1) - at(place, alongZ, -1)) / spansMm.z();
        double scale = 1 / Math.sqrt(x * x + y * y + z * z + 1e-9);
        return new Vector3(scale * x, scale * y, scale * z);
    }

    private float at(Vector3 place, Vector3 way, double times) {
        return volume.at(place.x() + times * way.x(), place.y() + times * way.y(), place.z() + times * way.z());
    }

    private static double crossing(double near, float nearValue, double far, float farValue) {
        return near + (far - near) * (LEVEL - nearValue) / (farValue - nearValue);
    }
}
