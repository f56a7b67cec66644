package org.orthoscope.measurement;

import java.util.Arrays;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/** Plane geometry, in whatever unit the points have. */
final class Shapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The least and the greatest opening of calipers that are turned around a shape. */
    record Diameters(double smallest, double largest) {
        double ratio() {
            return smallest / largest;
        }
    }

    private Shapes() {}

    static LineString line(Coordinate[] points) {
        return FACTORY.createLineString(points);
    }

    static Polygon polygon(Coordinate[] corners) {
        Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
        ring[corners.length] = corners[0];
        return FACTORY.createPolygon(ring);
    }

    static Diameters diameters(Coordinate[] corners) {
        Geometry hull = new ConvexHull(corners, FACTORY).getConvexHull();
        return new Diameters(new MinimumDiameter(hull, true).getLength(), farthestPair(hull.getCoordinates()));
    }

    /** The share of its convex hull that a shape fills. */
    static double solidity(Coordinate[] corners) {
        Polygon polygon = polygon(corners);
        return polygon.getArea() / polygon.convexHull().getArea();
    }

    /** By rotating calipers: the farthest pair is an end of some edge with the corner that is highest above it. */
    private static double farthestPair(Coordinate[] convexRing) {
        int count = convexRing.length - 1;
        double farthest = 0;
        int top = 1;
        for (int edge = 0; edge < count; edge++) {
            Coordinate from = convexRing[edge];
            Coordinate to = convexRing[edge + 1];
            while (Triangle.area(from, to, convexRing[(top + 1) % count])
                    > Triangle.area(from, to, convexRing[top % count])) {
                top++;
            }
            Coordinate corner = convexRing[top % count];
            farthest = Math.max(farthest, Math.max(from.distance(corner), to.distance(corner)));
        }
        return farthest;
    }
}
