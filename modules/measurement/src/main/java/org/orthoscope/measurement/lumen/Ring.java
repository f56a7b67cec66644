package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.orthoscope.optics.RawPoint;

/** A closed line. Indices wrap around. */
record Ring(List<RawPoint> points) {
    int size() {
        return points.size();
    }

    RawPoint get(int index) {
        return points.get(Math.floorMod(index, size()));
    }

    /** A value for each point. */
    double[] each(IntToDoubleFunction ofPoint) {
        return IntStream.range(0, size()).mapToDouble(ofPoint).toArray();
    }

    double length() {
        return IntStream.range(0, size())
                .mapToDouble(i -> get(i).distanceTo(get(i + 1)))
                .sum();
    }

    /** That of a circle with the same area. */
    double radius() {
        return Math.sqrt(Area.ofRing(closed()) / Math.PI);
    }

    /** The mean of its points. */
    RawPoint middle() {
        return new RawPoint(Samples.mean(each(i -> get(i).x())), Samples.mean(each(i -> get(i).y())));
    }

    boolean contains(RawPoint point) {
        return PointLocation.isInRing(new Coordinate(point.x(), point.y()), closed());
    }

    /** The share of another ring's points that lie on this one, within a tolerance. */
    double shares(Ring other, double tolerancePx) {
        return Samples.mean(other.each(i -> distanceTo(other.get(i)) <= tolerancePx ? 1 : 0));
    }

    /** To its nearest point. */
    double distanceTo(RawPoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (RawPoint own : points) {
            least = Math.min(least, own.distanceTo(point));
        }
        return least;
    }

    int nearest(RawPoint point) {
        int nearest = 0;
        for (int i = 1; i < size(); i++) {
            nearest = get(i).distanceTo(point) < get(nearest).distanceTo(point) ? i : nearest;
        }
        return nearest;
    }

    /** A point moved along the normal, which points outwards if the ring runs clockwise on the screen. */
    RawPoint outwards(int index, double px) {
        RawPoint before = get(index - 2);
        RawPoint after = get(index + 2);
        double share = px / Math.max(before.distanceTo(after), 1e-9);
        return get(index).plus(share * (after.y() - before.y()), share * (before.x() - after.x()));
    }

    /** With each point moved along its normal. */
    Ring moved(IntToDoubleFunction outwardsPx) {
        return new Ring(IntStream.range(0, size())
                .mapToObj(i -> outwards(i, outwardsPx.applyAsDouble(i)))
                .toList());
    }

    Ring clockwise() {
        List<RawPoint> ordered = new ArrayList<>(points);
        if (Area.ofRingSigned(closed()) > 0) {
            Collections.reverse(ordered);
        }
        return new Ring(ordered);
    }

    /** With each point replaced by the mean of those within a reach of it. */
    Ring smoothed(int reach) {
        return new Ring(IntStream.range(0, size())
                .mapToObj(i -> new Ring(IntStream.rangeClosed(i - reach, i + reach)
                                .mapToObj(this::get)
                                .toList())
                        .middle())
                .toList());
    }

    /** Without the loops that sliding points can make in a tight corner. */
    Ring untangled() {
        Geometry pieces = GeometryFixer.fix(new GeometryFactory().createPolygon(closed()));
        return IntStream.range(0, pieces.getNumGeometries())
                .mapToObj(pieces::getGeometryN)
                .filter(piece -> piece instanceof Polygon && !piece.isEmpty())
                .max(Comparator.comparingDouble(Geometry::getArea))
                .map(largest ->
                        new Ring(Stream.of(((Polygon) largest).getExteriorRing().getCoordinates())
                                .skip(1)
                                .map(corner -> new RawPoint(corner.x, corner.y))
                                .toList()))
                .orElse(this)
                .clockwise();
    }

    /** With a number of points at equal steps. */
    Ring resampled(int count) {
        double step = length() / count;
        List<RawPoint> even = new ArrayList<>();
        double passed = 0;
        for (int i = 0; i < size(); i++) {
            RawPoint from = get(i);
            RawPoint to = get(i + 1);
            double side = from.distanceTo(to);
            while (even.size() < count && even.size() * step < passed + side) {
                double share = (even.size() * step - passed) / side;
                even.add(from.plus(share * (to.x() - from.x()), share * (to.y() - from.y())));
            }
            passed += side;
        }
        return new Ring(even);
    }

    private Coordinate[] closed() {
        return IntStream.rangeClosed(0, size())
                .mapToObj(i -> new Coordinate(get(i).x(), get(i).y()))
                .toArray(Coordinate[]::new);
    }
}
