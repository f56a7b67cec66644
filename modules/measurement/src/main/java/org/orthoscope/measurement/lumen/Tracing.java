package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.orthoscope.optics.RawPoint;

/** Lets the edges of a frame finish what a hand began. All rings here run clockwise. */
final class Tracing {
    /** A traced line is taken to lie within this many cells of the edge that was meant. */
    private static final double HAND_CELLS = 4;

    /** Points this near each other are part of a stroke, and not corners. */
    private static final double STROKE_CELLS = 12;

    /** An edge between two corners is followed if it keeps within this share of their distance from the straight line. */
    private static final double GREATEST_BULGE = 0.35;

    /** A click pulls at most this share of the outline on each side of it. */
    private static final double PULLED_SHARE = 0.3;

    private final EdgePaths paths;
    private final RimFit fit;
    private final double cellPx;

    Tracing(EdgePaths paths, RimFit fit, double cellPx) {
        this.paths = paths;
        this.fit = fit;
        this.cellPx = cellPx;
    }

    /** The rim right under a line. */
    Rim along(Ring line) {
        return fit.near(line, RimFit.PATH_CELLS);
    }

    /** @param onEdge gives the place that a click meant */
    Rim snapped(Ring traced, UnaryOperator<RawPoint> onEdge) {
        List<RawPoint> line = new ArrayList<>();
        for (int i = 0; i < traced.size(); i++) {
            RawPoint from = traced.get(i);
            RawPoint to = traced.get(i + 1);
            List<RawPoint> edge = from.distanceTo(to) < STROKE_CELLS * cellPx
                    ? List.of(from)
                    : paths.between(onEdge.apply(from), onEdge.apply(to));
            line.addAll(edge.stream().allMatch(point -> isNear(point, from, to)) ? edge : List.of(from));
        }
        return fit.near(new Ring(line), HAND_CELLS);
    }

    /** Routes the outline anew through the last of the places, as far as the nearest earlier one on each side. */
    Rim pulled(Ring outline, List<RawPoint> places) {
        Ring ring = outline.resampled((int) Math.max(32, outline.length() / cellPx));
        RawPoint place = places.get(places.size() - 1);
        int nearest = ring.nearest(place);
        int ahead = (int) (PULLED_SHARE * ring.size());
        int behind = ahead;
        for (RawPoint earlier : places.subList(0, places.size() - 1)) {
            int apart = Math.floorMod(ring.nearest(earlier) - nearest, ring.size());
            // A click beside an earlier one corrects it.
            if (Math.min(apart, ring.size() - apart) > HAND_CELLS) {
                ahead = Math.min(ahead, apart);
                behind = Math.min(behind, ring.size() - apart);
            }
        }
        List<RawPoint> kept = IntStream.rangeClosed(nearest + ahead, nearest + ring.size() - behind)
                .mapToObj(ring::get)
                .toList();
        RawPoint keptMiddle = new Ring(kept).middle();
        RawPoint centre = keptMiddle.plus((place.x() - keptMiddle.x()) / 4, (place.y() - keptMiddle.y()) / 4);
        List<RawPoint> line = new ArrayList<>(kept);
        line.addAll(paths.around(centre, kept.get(kept.size() - 1), place, Double.MAX_VALUE));
        line.add(place);
        line.addAll(paths.around(centre, place, kept.get(0), Double.MAX_VALUE));
        return along(new Ring(line));
    }

    private static boolean isNear(RawPoint point, RawPoint from, RawPoint to) {
        return Distance.pointToSegment(coordinate(point), coordinate(from), coordinate(to))
                <= GREATEST_BULGE * from.distanceTo(to);
    }

    private static Coordinate coordinate(RawPoint point) {
        return new Coordinate(point.x(), point.y());
    }
}
