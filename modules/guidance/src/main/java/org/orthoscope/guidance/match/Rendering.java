package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.view.RayCaster;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** The wall's distance and slant in each cell of a grid. It has no light of its own. */
final class Rendering {
    /** A usual distance of the wall. */
    static final double USUAL_MM = 12;

    private static final double NEAREST_MM = 0.3;
    private static final double LATTICE_RADIANS = Math.toRadians(4.5);

    private final DirectionGrid grid;
    private final float[] rangeMm;
    private final float[] far;
    private final float[] facing;

    /** The x, y and z of the unit normals, in the lens's coordinates. */
    private final float[][] normals;

    Rendering(Wall wall, Pose pose, DirectionGrid grid) {
        this.grid = grid;
        rangeMm = new float[grid.count()];
        far = new float[rangeMm.length];
        facing = new float[rangeMm.length];
        normals = new float[3][rangeMm.length];
        Vector3 right = pose.right();
        int lattice = Math.max(2, (int) (LATTICE_RADIANS / grid.pitch()));
        var caster = new RayCaster(wall, pose, grid::rayAt, grid.side(), grid.side(), lattice);
        for (int cell = 0; cell < rangeMm.length; cell++) {
            Vector3 way = caster.toPatient(grid.ray(cell));
            double range = Math.min(Wall.FARTHEST_MM, caster.rangeMm(grid.column(cell), grid.row(cell), way));
            rangeMm[cell] = (float) Math.max(NEAREST_MM, range);
            far[cell] = (float) Math.log(rangeMm[cell] / USUAL_MM);
            facing[cell] = 0.5f;
            if (range < Wall.FARTHEST_MM) {
                Vector3 normal = wall.normalAt(pose.positionMm().plus(way, range));
                facing[cell] = (float) Math.max(0, normal.dot(way));
                normals[0][cell] = (float) normal.dot(right);
                normals[1][cell] = (float) -normal.dot(pose.up());
                normals[2][cell] = (float) normal.dot(pose.forward());
            }
        }
    }

    DirectionGrid grid() {
        return grid;
    }

    float rangeMm(int cell) {
        return rangeMm[cell];
    }

    /** The logarithm of the distance, which is 0 at a usual one. */
    float[] far() {
        return far;
    }

    /** The cosine of the angle between the ray and the wall's normal. */
    float[] facing() {
        return facing;
    }

    /** Points into the tissue, and is zero where no wall is in reach. */
    Vector3 normal(int cell) {
        return new Vector3(normals[0][cell], normals[1][cell], normals[2][cell]);
    }

    /**
     * How the lit picture changes with the pose: an image for a shift of 1 mm along each of the lens's axes, then one
     * for a turn of 1 radian about each.
     *
     * <p>A shift moves each point across the view by its parallax, and since the lamps move too, changes the point's
     * distance and slant. A turn only moves it. So one rendering gives all six derivatives.
     */
    List<float[]> derivatives(Shading shading) {
        float[] lit = shading.lit();
        float[][] images = new float[6][lit.length];
        for (int cell = 0; cell < lit.length; cell++) {
            Vector3 ray = grid.ray(cell);
            Vector3 gradient = grid.gradient(lit, cell);
            Vector3 relit = normal(cell)
                    .across(ray)
                    .times(-shading.byFacing(far[cell], facing[cell]))
                    .plus(ray, -shading.byFar(far[cell], facing[cell]));
            // The edge of a fold moves with the fold, not with what lies behind it.
            Vector3 shift = gradient.times(1 / grid.leastAround(rangeMm, cell)).plus(relit, 1 / rangeMm[cell]);
            Vector3 turn = ray.cross(gradient);
            images[0][cell] = (float) shift.x();
            images[1][cell] = (float) shift.y();
            images[2][cell] = (float) shift.z();
            images[3][cell] = (float) turn.x();
            images[4][cell] = (float) turn.y();
            images[5][cell] = (float) turn.z();
        }
        return List.of(images);
    }

    /** The direction in which the airway goes on. */
    Vector3 deepest() {
        return grid.peak(far, 1);
    }

    double medianRangeMm() {
        float[] sorted = rangeMm.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
