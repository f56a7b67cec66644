package org.orthoscope.optics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** A circle in the frame with its pixels made square, and ways to fit one to points (x, y). */
record Circle(double x, double y, double radius) {
    private static final int TRIES = 150;

    /** A point may lie this share of the radius off a circle and still be on it. */
    private static final double TOLERANCE = 0.007;

    /** The circle that most of the points lie on, by random sample consensus. The same points give the same circle. */
    static Optional<Circle> mostOf(List<double[]> points, double leastRadius, double greatestRadius) {
        var random = new SplittableRandom(0);
        Optional<Circle> best = Optional.empty();
        int most = 3;
        for (int i = 0; i < TRIES && points.size() > most; i++) {
            Optional<Circle> tried = nearest(List.of(
                    points.get(random.nextInt(points.size())),
                    points.get(random.nextInt(points.size())),
                    points.get(random.nextInt(points.size()))));
            if (tried.isPresent() && tried.get().radius >= leastRadius && tried.get().radius <= greatestRadius) {
                int count = tried.get().on(points).size();
                if (count > most) {
                    most = count;
                    best = tried;
                }
            }
        }
        return best.map(circle -> circle.refitted(points));
    }

    /** Fitted again to those of the points that are on it. */
    Circle refitted(List<double[]> points) {
        Circle circle = this;
        for (int round = 0; round < 3; round++) {
            circle = nearest(circle.on(points)).orElse(circle);
        }
        return circle;
    }

    List<double[]> on(List<double[]> points) {
        List<double[]> near = new ArrayList<>();
        for (double[] point : points) {
            if (Math.abs(beyond(point)) <= tolerance()) {
                near.add(point);
            }
        }
        return near;
    }

    double tolerance() {
        return Math.max(1, TOLERANCE * radius);
    }

    /** How far outside it a point lies. */
    double beyond(double[] point) {
        return Math.sqrt((point[0] - x) * (point[0] - x) + (point[1] - y) * (point[1] - y)) - radius;
    }

    /** Least squares on the squared radius, which is linear about the points' mean. Empty if they lie on a line. */
    private static Optional<Circle> nearest(List<double[]> points) {
        double meanX = 0;
        double meanY = 0;
        for (double[] point : points) {
            meanX += point[0] / points.size();
            meanY += point[1] / points.size();
        }
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double pullX = 0;
        double pullY = 0;
        for (double[] point : points) {
            double dx = point[0] - meanX;
            double dy = point[1] - meanY;
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
            pullX += dx * (dx * dx + dy * dy) / 2;
            pullY += dy * (dx * dx + dy * dy) / 2;
        }
        double determinant = xx * yy - xy * xy;
        if (!(determinant > 1e-9 * (xx + yy) * (xx + yy))) {
            return Optional.empty();
        }
        double offX = (yy * pullX - xy * pullY) / determinant;
        double offY = (xx * pullY - xy * pullX) / determinant;
        return Optional.of(new Circle(
                meanX + offX, meanY + offY, Math.sqrt(offX * offX + offY * offY + (xx + yy) / points.size())));
    }
}
