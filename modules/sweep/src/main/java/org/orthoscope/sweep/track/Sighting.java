package org.orthoscope.sweep.track;

import org.orthoscope.optics.Vector3;

/**
 * A patch as one frame saw it, in the lens's axes. Nothing downstream needs to know the lens.
 *
 * @param first a direction's dot product with it is that direction's miss, in standard deviations
 * @param second the same for the miss at right angles to that
 */
public record Sighting(int patch, Vector3 ray, Vector3 first, Vector3 second) {

    static Sighting of(Patch patch, WorkingGrid grid) {
        Vector3 ray = grid.ray(patch.x(), patch.y());
        Vector3 right = grid.ray(patch.x() + 1, patch.y()).minus(ray).across(ray);
        Vector3 down = grid.ray(patch.x(), patch.y() + 1).minus(ray).across(ray);
        // The dual basis turns a direction into pixels.
        double area = right.cross(down).dot(ray);
        Vector3 perX = down.cross(ray).times(1 / area);
        Vector3 perY = ray.cross(right).times(1 / area);
        Matrix2 information = patch.covariance().inverse();
        double root = Math.sqrt(information.a());
        double mixed = information.b() / root;
        return new Sighting(
                patch.id(),
                ray,
                perX.times(root).plus(perY, mixed),
                perY.times(Math.sqrt(Math.max(0, information.d() - mixed * mixed))));
    }
}
