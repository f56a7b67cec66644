package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    double length() {
        return IntStream.range(0, size())
                .mapToDouble(i -> get(i).distanceTo(get(i + 1)))
                .sum();
    }

    /** That of a circle with the same area. */
    double radius() {
        double twiceArea = IntStream.range(0, size())
                .mapToDouble(i -> get(i).x() * get(i + 1).y() - get(i + 1).x() * get(i).y())
                .sum();
        return Math.sqrt(Math.abs(twiceArea) / (2 * Math.PI));
    }

    /** A point moved along the normal, which points outwards if the ring runs clockwise on the screen. */
    RawPoint outwards(int index, double px) {
        RawPoint before = get(index - 2);
        RawPoint after = get(index + 2);
        double share = px / Math.max(before.distanceTo(after), 1e-9);
        return get(index).plus(share * (after.y() - before.y()), share * (before.x() - after.x()));
    }

    /** With each point replaced by the mean of those within a reach of it. */
    Ring smoothed(int reach) {
        return new Ring(IntStream.range(0, size())
                .mapToObj(i -> {
                    RawPoint mean = new RawPoint(0, 0);
                    for (int near = i - reach; near <= i + reach; near++) {
                        mean = mean.plus(
                                get(near).x() / (2 * reach + 1), get(near).y() / (2 * reach + 1));
                    }
                    return mean;
                })
                .toList());
    }

    /** Without the loops that sliding points can make in a tight corner. */
    Ring untangled() {
        Coordinate[] closed = IntStream.rangeClosed(0, size())
                .mapToObj(i -> new Coordinate(get(i).x(), get(i).y()))
                .toArray(Coordinate[]::new);
        Geometry pieces = GeometryFixer.fix(new GeometryFactory().createPolygon(closed));
        return IntStream.range(0, pieces.getNumGeometries())
                .mapToObj(pieces::getGeometryN)
                .filter(piece -> piece instanceof Polygon && !piece.isEmpty())
                .max(Comparator.comparingDouble(Geometry::getArea))
                .map(largest ->
                        new Ring(Stream.of(((Polygon) largest).getExteriorRing().getCoordinates())
                                .skip(1)
                                .map(corner -> new RawPoint(corner.x, corner.y))
                                .toList()))
                .orElse(this);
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
}
