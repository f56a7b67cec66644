package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * The lumen in one plane, as far as it can be seen from a point in that plane.
 *
 * @param areaMm2 its margin allows for the whole wall lying too far in or out
 */
public record CrossSection(List<Vector3> outlineMm, Estimate areaMm2) {
    private static final int SPOKES = 72;

    /** A longer spoke has gone down a side branch or through a gap in the wall. */
    private static final double LONGEST_SPOKE_MM = 22;

    /** So has one that is this many times as long as its neighbour. */
    private static final double GREATEST_JUMP = 1.6;

    public CrossSection {
        outlineMm = List.copyOf(outlineMm);
    }

    /** The section at right angles to a pose's axis. Empty where no wall closes around it, as at a side branch. */
    public static Optional<CrossSection> at(Wall wall, Pose plane) {
        List<Vector3> outline = new ArrayList<>();
        double sector = 2 * Math.PI / SPOKES;
        double area = 0;
        double margin = 0;
        double previous = Double.NaN;
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            Vector3 way = plane.toPatient(new Vector3(Math.cos(spoke * sector), Math.sin(spoke * sector), 0));
            double radius = wall.rangeMm(plane.positionMm(), way);
            boolean jumps = Math.max(radius / previous, previous / radius) > GREATEST_JUMP;
            if (radius == 0 || radius > LONGEST_SPOKE_MM || jumps) {
                return Optional.empty();
            }
            outline.add(plane.positionMm().plus(way, radius));
            area += radius * radius * sector / 2;
            margin += radius * sector * wall.marginMm(way);
            previous = radius;
        }
        return Optional.of(new CrossSection(outline, new Estimate(area, margin)));
    }
}
