package org.orthoscope.optics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A convex part of the raw frame, such as the field stop or the trusted area. It may be empty. */
public final class Region {
    public static final Region EMPTY = new Region(List.of());

    private static final int CIRCLE_CORNERS = 96;

    /** Each turn is positive, which with y running down is clockwise. */
    private final List<RawPoint> corners;

    private Region(List<RawPoint> corners) {
        this.corners = corners.size() < 3 ? List.of() : List.copyOf(corners);
    }

    /** The whole frame, to the outer edges of its pixels. */
    public static Region of(FrameSize size) {
        double right = size.width() - 0.5;
        double bottom = size.height() - 0.5;
        return around(List.of(
                new RawPoint(-0.5, -0.5),
                new RawPoint(right, -0.5),
                new RawPoint(right, bottom),
                new RawPoint(-0.5, bottom)));
    }

    /**
     * What is a circle once the pixels are made square.
     *
     * @param radiusPx in pixel widths; the region is empty unless it is positive
     */
    public static Region circle(RawPoint centre, double radiusPx, double pixelAspect) {
        return radiusPx > 0
                ? around(IntStream.range(0, CIRCLE_CORNERS)
                        .mapToDouble(corner -> 2 * Math.PI * corner / CIRCLE_CORNERS)
                        .mapToObj(angle ->
                                centre.plus(radiusPx * Math.cos(angle), radiusPx * Math.sin(angle) / pixelAspect))
                        .toList())
                : EMPTY;
    }

    /** The convex hull of the points, by Andrew's monotone chain. */
    public static Region around(Collection<RawPoint> points) {
        List<RawPoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(RawPoint::x).thenComparingDouble(RawPoint::y));
        List<RawPoint> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return new Region(hull);
    }

    private static List<RawPoint> chain(List<RawPoint> sorted) {
        List<RawPoint> chain = new ArrayList<>();
        for (RawPoint point : sorted) {
            while (chain.size() > 1 && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        if (!chain.isEmpty()) {
            chain.remove(chain.size() - 1);
        }
        return chain;
    }

    public List<RawPoint> corners() {
        return corners;
    }

    public boolean isEmpty() {
        return corners.isEmpty();
    }

    public boolean contains(RawPoint point) {
        return depthOf(point) >= -1e-9;
    }

    /** How far a point lies inside the edge, in pixels; negative outside. */
    public double depthOf(RawPoint point) {
        double depth = isEmpty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            depth = Math.min(
                    depth,
                    turn(corners.get(i), after(i), point) / corners.get(i).distanceTo(after(i)));
        }
        return depth;
    }

    /** In square pixels. */
    public double area() {
        double twice = 0;
        for (int i = 1; i < corners.size(); i++) {
            twice += turn(corners.get(0), corners.get(i), after(i));
        }
        return twice / 2;
    }

    /** The largest distance between two of its points, in pixels. */
    public double diameter() {
        return corners.stream().mapToDouble(this::reachFrom).max().orElse(0);
    }

    /** The distance from a point to the farthest corner, in pixels. */
    public double reachFrom(RawPoint point) {
        return corners.stream().mapToDouble(point::distanceTo).max().orElse(0);
    }

    /** The middle of its bounding box. */
    public RawPoint middle() {
        return new RawPoint(
                range(RawPoint::x).getMin() + width() / 2, range(RawPoint::y).getMin() + height() / 2);
    }

    public double width() {
        return range(RawPoint::x).getMax() - range(RawPoint::x).getMin();
    }

    public double height() {
        return range(RawPoint::y).getMax() - range(RawPoint::y).getMin();
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<RawPoint> coordinate) {
        return corners.stream().mapToDouble(coordinate).summaryStatistics();
    }

    /** Points along the edge, close enough together to draw it after a mapping that bends straight lines. */
    public List<RawPoint> outline() {
        double stepPx = diameter() / 100;
        List<RawPoint> outline = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int steps = (int) Math.ceil(corners.get(i).distanceTo(after(i)) / stepPx);
            for (int step = 0; step < steps; step++) {
                outline.add(between(corners.get(i), after(i), (double) step / steps));
            }
        }
        return outline;
    }

    /** The points of a square grid, of about the given number, that lie inside. */
    public List<RawPoint> sample(int count) {
        List<RawPoint> points = new ArrayList<>();
        if (!isEmpty()) {
            RawPoint middle = middle();
            double reach = reachFrom(middle);
            double step = Math.max(Math.sqrt(area() / count), reach / count);
            int steps = (int) (reach / step);
            for (int row = -steps; row <= steps; row++) {
                for (int column = -steps; column <= steps; column++) {
                    points.add(middle.plus(column * step, row * step));
                }
            }
        }
        return points.stream().filter(this::contains).toList();
    }

    /** The part that also lies in another region, by Sutherland and Hodgman's clipping. */
    public Region intersect(Region other) {
        List<RawPoint> kept = other.isEmpty() ? List.of() : corners;
        for (int edge = 0; edge < other.corners.size(); edge++) {
            List<RawPoint> clipped = new ArrayList<>();
            for (int i = 0; i < kept.size(); i++) {
                RawPoint from = kept.get(i);
                RawPoint to = kept.get((i + 1) % kept.size());
                double fromSide = turn(other.corners.get(edge), other.after(edge), from);
                double toSide = turn(other.corners.get(edge), other.after(edge), to);
                if (fromSide >= 0) {
                    clipped.add(from);
                }
                if (fromSide * toSide < 0) {
                    clipped.add(between(from, to, fromSide / (fromSide - toSide)));
                }
            }
            kept = clipped;
        }
        return around(kept);
    }

    private RawPoint after(int index) {
        return corners.get((index + 1) % corners.size());
    }

    private static RawPoint between(RawPoint from, RawPoint to, double share) {
        return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
    }

    private static double turn(RawPoint a, RawPoint b, RawPoint c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && corners.equals(region.corners);
    }

    @Override
    public int hashCode() {
        return corners.hashCode();
    }

    @Override
    public String toString() {
        return "Region" + corners;
    }
}
