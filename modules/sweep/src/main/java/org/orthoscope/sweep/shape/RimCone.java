package org.orthoscope.sweep.shape;

import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.track.Silhouette;

/** The rays from one place of the lens that graze a rim, in the {@link TubeAxes}. */
record RimCone(Vector3 eye, List<Vector3> rays, List<Double> steps) {
    /** A ray that leans further out grazes the rim's near face, and says little of its narrowest part. */
    static final double STEEPEST = 0.75;

    static RimCone of(Silhouette silhouette, Pose pose, TubeAxes axes) {
        return new RimCone(
                axes.point(pose.positionMm()),
                silhouette.rays().stream()
                        .map(ray -> axes.direction(pose.toPatient(ray)))
                        .toList(),
                silhouette.steps());
    }

    /** Whether all of it lies well ahead. */
    boolean facesForward() {
        return rays.stream().allMatch(ray -> ray.z() > 0.4);
    }

    /** The radius of a circle with its area, one unit ahead. */
    double spread() {
        return Math.sqrt(Outlines.area(cut(eye.z() + 1), new Vector3(0, 0, 1)) / Math.PI);
    }

    List<Vector3> cut(double z) {
        return rays.stream().map(ray -> eye.plus(ray, (z - eye.z()) / ray.z())).toList();
    }

    /**
     * One side of it, in a plane through a line along the airway.
     *
     * @param radius from that line
     * @param slope by how much the radius grows for each unit further on
     */
    record Tangent(double radius, double slope, double step) {}

    /** Where it leaves a point in a direction across the airway. Empty if it does not go round that point. */
    Optional<Tangent> tangent(Vector3 centre, List<Vector3> cut, double angle) {
        var outwards = new Vector3(Math.cos(angle), Math.sin(angle), 0);
        for (int i = 0; i < cut.size(); i++) {
            int next = (i + 1) % cut.size();
            double before = cut.get(i).minus(centre).cross(outwards).z();
            double after = cut.get(next).minus(centre).cross(outwards).z();
            if (before > 0 && after <= 0) {
                Vector3 side = cut.get(next).minus(cut.get(i));
                Vector3 crossing = cut.get(i).plus(side, before / (before - after));
                Vector3 lean = crossing.minus(eye).times(1 / (centre.z() - eye.z()));
                // A ray that leans along the rim does not move the rim.
                double slope = lean.cross(side).z() / outwards.cross(side).z();
                return Optional.of(new Tangent(
                        crossing.minus(centre).dot(outwards), slope, Math.min(steps.get(i), steps.get(next))));
            }
        }
        return Optional.empty();
    }
}
