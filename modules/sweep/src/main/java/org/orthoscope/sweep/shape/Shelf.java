package org.orthoscope.sweep.shape;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.solve.Landmark;

/**
 * Finds wall that stands in the lumen where no section shows it. A web whose rim has no edge, as under mucus, is too steep to have
 * sections, and the even airway before it would pass for normal. Its face still bears points, well inside the narrowest section and
 * at least half way round. A carina does the same, and the two cannot be told apart.
 */
final class Shelf {
    /** A point lies inside if it is within this share of the way from the section's centre to its wall. */
    private static final double INSIDE = 0.8;
    // In usual radii.
    private static final double WELL_PLACED = 0.25;
    private static final double THICKNESS = 0.6;

    private static final int SECTORS = 12;
    private static final int FEWEST_POINTS = 8;
    /** Of all the points at that depth. Stray ones lie inside any airway. */
    private static final double LEAST_SHARE = 0.3;

    private record Point(double z, int sector, boolean inside) {}

    private Shelf() {}

    /** @param unit the wall's usual radius */
    static boolean isAhead(
            CrossSection narrowest, List<CrossSection> sections, List<Landmark> marks, TubeAxes axes, double unit) {
        Vector3 middle = axes.point(narrowest.centre());
        List<Vector3> spokes = narrowest.wall().stream()
                .map(corner -> axes.point(corner).minus(middle))
                .toList();
        List<Vector3> centres = sections.stream()
                .filter(section -> section.size().isPresent())
                .map(section -> axes.point(section.centre()))
                .toList();
        List<Point> points = marks.stream()
                .filter(mark -> mark.sigmaAlong(axes.frame().forward()) < WELL_PLACED * unit)
                .map(mark -> place(axes.point(mark.point()), centres, spokes))
                .sorted(Comparator.comparingDouble(Point::z))
                .toList();
        int end = 0;
        for (int start = 0; start < points.size(); start++) {
            while (end < points.size()
                    && points.get(end).z() < points.get(start).z() + THICKNESS * unit) {
                end++;
            }
            List<Point> inside =
                    points.subList(start, end).stream().filter(Point::inside).toList();
            if (inside.size() >= Math.max(FEWEST_POINTS, LEAST_SHARE * (end - start))
                    && 2 * inside.stream().map(Point::sector).distinct().count() >= SECTORS) {
                return true;
            }
        }
        return false;
    }

    private static Point place(Vector3 point, List<Vector3> centres, List<Vector3> spokes) {
        Vector3 offset = point.minus(
                Collections.min(centres, Comparator.comparingDouble(centre -> Math.abs(centre.z() - point.z()))));
        double turns = Math.atan2(offset.y(), offset.x()) / (2 * Math.PI);
        Vector3 spoke = spokes.get(Math.floorMod(Math.round(turns * spokes.size()), spokes.size()));
        return new Point(
                point.z(),
                Math.floorMod((int) Math.floor(turns * SECTORS), SECTORS),
                Math.hypot(offset.x(), offset.y()) < INSIDE * Math.hypot(spoke.x(), spoke.y()));
    }
}
