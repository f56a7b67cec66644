package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** The wall's distance and slant in each cell of a retina. It has no light of its own. */
final class Rendering {
    private static final double NEAREST_MM = 0.3;
    private static final double USUAL_MM = 12;

    private final Retina retina;
    private final float[] rangeMm;
    private final float[] far;
    private final float[] facing;

    /** In the lens's coordinates. */
    private final Vector3[] normals;

    Rendering(Wall wall, Pose pose, Retina retina) {
        this.retina = retina;
        rangeMm = new float[retina.count()];
        far = new float[rangeMm.length];
        facing = new float[rangeMm.length];
        normals = new Vector3[rangeMm.length];
        Vector3 right = pose.right();
        for (int cell = 0; cell < rangeMm.length; cell++) {
            Vector3 way = pose.toPatient(retina.ray(cell));
            double range = wall.rangeMm(pose.positionMm(), way);
            Vector3 normal =
                    Double.isFinite(range) ? wall.normalAt(pose.positionMm().plus(way, range)) : way.times(0.5);
            rangeMm[cell] = (float) Math.max(NEAREST_MM, Math.min(Wall.FARTHEST_MM, range));
            far[cell] = (float) Math.log(rangeMm[cell] / USUAL_MM);
            facing[cell] = (float) Math.max(0, normal.dot(way));
            normals[cell] = new Vector3(normal.dot(right), -normal.dot(pose.up()), normal.dot(pose.forward()));
        }
    }

    /** An image of each of the lighting's terms, then those of the exposure and of the fading towards the rim. */
    List<float[]> terms() {
        List<float[]> terms = new ArrayList<>();
        for (int term = 0; term < Lighting.TERMS; term++) {
            float[] image = new float[far.length];
            for (int cell = 0; cell < image.length; cell++) {
                image[cell] = (float) Lighting.term(term, far[cell], facing[cell]);
            }
            terms.add(image);
        }
        float[] even = new float[far.length];
        float[] rim = new float[far.length];
        for (int cell = 0; cell < far.length; cell++) {
            even[cell] = 1;
            rim[cell] = (float) (1 - retina.ray(cell).z());
        }
        terms.add(even);
        terms.add(rim);
        return terms;
    }

    /**
     * How the lit picture changes with the pose: an image for a shift of 1 mm along each of the lens's axes, then one
     * for a turn of 1 radian about each.
     *
     * <p>A shift moves each point across the view by its parallax, and since the lamp moves too, changes the point's
     * distance and slant. A turn only moves it. So one rendering gives all six derivatives.
     */
    List<float[]> derivatives(Lighting lighting) {
        float[] lit = new float[far.length];
        for (int cell = 0; cell < lit.length; cell++) {
            lit[cell] = (float) lighting.at(far[cell], facing[cell]);
        }
        float[][] images = new float[6][lit.length];
        for (int cell = 0; cell < lit.length; cell++) {
            Vector3 ray = retina.ray(cell);
            Vector3 gradient = retina.gradient(lit, cell);
            Vector3 relit = normals[cell]
                    .across(ray)
                    .times(-lighting.byFacing(far[cell], facing[cell]))
                    .plus(ray, -lighting.byFar(far[cell], facing[cell]));
            // The edge of a fold moves with the fold, not with what lies behind it.
            Vector3 shift =
                    gradient.times(1 / retina.leastAround(rangeMm, cell)).plus(relit, 1 / rangeMm[cell]);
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
        return retina.peak(far, 1);
    }

    double medianRangeMm() {
        float[] sorted = rangeMm.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
