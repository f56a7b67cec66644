package org.orthoscope.measurement;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/**
 * A figure drawn on a frame.
 *
 * @param points its handles; {@link Kind} says what they mean
 * @param sigmaPx the standard deviation, in raw pixels, of how far it lies from the anatomy that it stands for
 */
public record Mark(Kind kind, List<RawPoint> points, double sigmaPx) {
    private static final int EVEN_STEPS = 72;

    public static final int MOST_POINTS = 2000;

    /** A hand is taken to miss by this share of the field's width: a pixel in standard definition. */
    private static final double HAND_SHARE = 1 / 500.0;

    private static final int ELLIPSE_CORNERS = 120;

    /** The tools. */
    public enum Kind {
        DISTANCE("Distance", 2, 2),
        POLYLINE("Polyline", 2, MOST_POINTS),
        /** The middle point is the vertex. */
        ANGLE("Angle", 3, 3),
        /** The ends of one axis, and a point that is as far from that axis as the ellipse reaches. */
        ELLIPSE("Ellipse", 3, 3),
        OUTLINE("Outline", 3, MOST_POINTS),
        /** Opposite corners of a box that exports black out. */
        MASK("Mask", 2, 2);

        private final String title;
        private final int fewestPoints;
        private final int mostPoints;

        Kind(String title, int fewestPoints, int mostPoints) {
            this.title = title;
            this.fewestPoints = fewestPoints;
            this.mostPoints = mostPoints;
        }

        public String title() {
            return title;
        }

        public int fewestPoints() {
            return fewestPoints;
        }

        public int mostPoints() {
            return mostPoints;
        }

        public boolean isClosed() {
            return this == ELLIPSE || this == OUTLINE || this == MASK;
        }
    }

    public Mark {
        points = List.copyOf(points);
        if (points.size() < kind.fewestPoints() || points.size() > kind.mostPoints()) {
            throw new IllegalArgumentException(points.size() + " points do not make a mark of the kind " + kind);
        }
        if (!(sigmaPx > 0 && sigmaPx < Double.POSITIVE_INFINITY)
                || !points.stream().allMatch(point -> Double.isFinite(point.x() + point.y()))) {
            throw new IllegalArgumentException("A mark needs finite points and a positive uncertainty");
        }
    }

    /** A mark that a person placed. */
    public static Mark byHand(Kind kind, List<RawPoint> points, Calibration calibration) {
        return new Mark(
                kind, points, Math.max(0.5, HAND_SHARE * calibration.field().width()));
    }

    public Mark withPoints(List<RawPoint> moved) {
        return new Mark(kind, moved, sigmaPx);
    }

    /** The corners of the line that it draws in the corrected picture. A closed line does not repeat its first. */
    public List<CorrectedPoint> path(Lens lens) {
        List<CorrectedPoint> handles = points.stream().map(lens::correct).toList();
        CorrectedPoint first = handles.get(0);
        CorrectedPoint second = handles.get(1);
        return switch (kind) {
            case ELLIPSE -> ellipse(first, second, handles.get(2));
            case MASK ->
                List.of(
                        first,
                        new CorrectedPoint(second.x(), first.y()),
                        second,
                        new CorrectedPoint(first.x(), second.y()));
            case DISTANCE, POLYLINE, ANGLE, OUTLINE -> handles;
        };
    }

    private static List<CorrectedPoint> ellipse(CorrectedPoint from, CorrectedPoint to, CorrectedPoint side) {
        double axisX = (to.x() - from.x()) / 2;
        double axisY = (to.y() - from.y()) / 2;
        double across = axisX * (side.y() - from.y()) - axisY * (side.x() - from.x());
        double flatness = across / Math.max(axisX * axisX + axisY * axisY, 1e-9);
        return IntStream.range(0, ELLIPSE_CORNERS)
                .mapToObj(corner -> {
                    double along = 1 + Math.cos(2 * Math.PI * corner / ELLIPSE_CORNERS);
                    double aside = flatness * Math.sin(2 * Math.PI * corner / ELLIPSE_CORNERS);
                    return new CorrectedPoint(
                            from.x() + along * axisX - aside * axisY, from.y() + along * axisY + aside * axisX);
                })
                .toList();
    }

    /** Raw points at equal steps all along it, however few points define it. */
    public List<RawPoint> evenlyAlong(Lens lens) {
        List<CorrectedPoint> path = path(lens);
        int corners = path.size() + (kind.isClosed() ? 1 : 0);
        var line = new LengthIndexedLine(Shapes.line(IntStream.range(0, corners)
                .mapToObj(i -> path.get(i % path.size()))
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new)));
        return IntStream.range(0, EVEN_STEPS)
                .mapToObj(i -> line.extractPoint(line.getEndIndex() * i / EVEN_STEPS))
                .map(point -> lens.distort(new CorrectedPoint(point.x, point.y)))
                .toList();
    }
}
