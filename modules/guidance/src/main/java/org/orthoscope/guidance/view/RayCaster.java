package org.orthoscope.guidance.view;

import java.util.Arrays;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * Finds the wall along a grid of rays from one pose, at a fraction of the cost of following each from the lens.
 *
 * <p>A sparse lattice of the rays is followed all the way. Every other ray starts a little short of the nearest hit
 * among the four around it. This assumes that nothing hangs in the lumen between those four without touching one.
 * Threads may share it: at worst, two of them follow the same ray.
 */
public final class RayCaster {
    private static final double SHORT_SHARE = 0.92;
    private static final double SHORT_MM = 0.3;

    private final Wall wall;
    private final Vector3 fromMm;
    private final Vector3 right;
    private final Vector3 up;
    private final Vector3 forward;
    private final Rays rays;
    private final int spacing;
    private final int columns;

    /** Negative until it is first needed. */
    private final float[] latticeMm;

    /** The unit directions of a grid in the lens's coordinates. They are also asked for a little beyond its edge. */
    @FunctionalInterface
    public interface Rays {
        Vector3 at(int x, int y);
    }

    /** The lattice has every {@code spacing}th ray each way, which should be no more than about 4 degrees apart. */
    public RayCaster(Wall wall, Pose pose, Rays rays, int width, int height, int spacing) {
        this.wall = wall;
        this.rays = rays;
        this.spacing = spacing;
        fromMm = pose.positionMm();
        right = pose.right();
        up = pose.up();
        forward = pose.forward();
        columns = width / spacing + 2;
        latticeMm = new float[columns * (height / spacing + 2)];
        Arrays.fill(latticeMm, -1);
    }

    /** A direction in the lens's coordinates, as a direction in the patient. */
    public Vector3 toPatient(Vector3 ray) {
        return right.times(ray.x()).plus(up, -ray.y()).plus(forward, ray.z());
    }

    /** The distance to the wall for a place on the grid, given its direction in the patient. Infinite if out of reach. */
    public double rangeMm(int x, int y, Vector3 way) {
        int column = x / spacing;
        int row = y / spacing;
        if (x == column * spacing && y == row * spacing) {
            return lattice(column, row);
        }
        double nearest = Math.min(
                Math.min(lattice(column, row), lattice(column + 1, row)),
                Math.min(lattice(column, row + 1), lattice(column + 1, row + 1)));
        return wall.rangeMm(fromMm, way, Math.max(0, SHORT_SHARE * Math.min(nearest, Wall.FARTHEST_MM) - SHORT_MM));
    }

    private float lattice(int column, int row) {
        float range = latticeMm[row * columns + column];
        if (range < 0) {
            range = (float) wall.rangeMm(fromMm, toPatient(rays.at(column * spacing, row * spacing)));
            latticeMm[row * columns + column] = range;
        }
        return range;
    }
}
