package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * Reads from the CT how far away an outlined opening is.
 *
 * <p>A ray through the outline itself grazes the rim, and may pass it by. So the rays go a little outside, and again
 * farther outside. The difference between the two, and the spread around the rim, both widen the margin.
 */
final class RimDepth {
    private static final double JUST_OUTSIDE = 1.05;
    private static final double FARTHER_OUTSIDE = 1.15;

    /** A depth that is less certain than this share of itself is no scale. */
    private static final double GREATEST_DOUBT = 0.35;

    private RimDepth() {}

    /** Takes the outline as unit directions in the lens's coordinates. */
    static Estimate of(Wall wall, Match.Found match, List<Vector3> rim) throws UnusableInput {
        if (rim.size() < 3) {
            throw new UnusableInput("The CT gives the distance of an outline. Outline the lumen first.");
        }
        double[] near = depths(wall, match.pose(), rim, JUST_OUTSIDE);
        double depth = quantile(near, 0.5);
        double spread = (quantile(near, 0.84) - quantile(near, 0.16)) / 2;
        double slope = depth - quantile(depths(wall, match.pose(), rim, FARTHER_OUTSIDE), 0.5);
        double margin = match.marginMm() + Math.hypot(spread, slope);
        if (!(Double.isFinite(depth) && margin < GREATEST_DOUBT * depth)) {
            throw new UnusableInput("In the CT, this outline does not lie at one distance from the scope. Outline a rim"
                    + " that faces the scope, or use another scale.");
        }
        double rounded = Math.rint(10 * depth) / 10;
        return new Estimate(rounded, margin + Math.abs(rounded - depth));
    }

    /** In ascending order. */
    private static double[] depths(Wall wall, Pose pose, List<Vector3> rim, double enlargement) {
        Vector3 middle = rim.stream().reduce(Vector3.ZERO, Vector3::plus).unit();
        double[] depths = rim.stream()
                .map(ray -> middle.plus(ray.minus(middle), enlargement).unit())
                .mapToDouble(ray -> ray.z() * wall.rangeMm(pose.positionMm(), pose.toPatient(ray)))
                .toArray();
        Arrays.sort(depths);
        return depths;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
