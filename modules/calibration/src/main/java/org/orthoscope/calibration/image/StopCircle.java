package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Finds a round field stop that is lit only in places, or that has a halo of stray light, as a fisheye's does.
 *
 * <p>It is the circle that the outermost lit places lie on over much of its length, with hardly any beyond it, and across which the
 * light falls steeply. What counts as lit is tried at several levels.
 */
final class StopCircle {
    private static final int RAYS = 180;
    private static final int TRIALS = 60;
    private static final int CORNERS = 120;

    /** Of the radius. */
    private static final double TOLERANCE = 0.015;

    /** The share of all directions in which the edge must be lit. */
    private static final double LEAST_SUPPORT = 0.35;

    private static final double MOST_BEYOND = 0.08;

    /** How much brighter it is just inside a stop than just outside. Light that only fades falls far less. */
    private static final double STEEP = 3;

    private static final List<Double> LEVELS_ABOVE_BLACK = List.of(10.0, 20.0, 40.0, 70.0);

    private StopCircle() {}

    private record Circle(RawPoint centre, double radius) {
        /** Positive outside, as a share of the radius. */
        double miss(RawPoint point) {
            return point.distanceTo(centre) / radius - 1;
        }

        List<RawPoint> on(List<RawPoint> points) {
            return points.stream()
                    .filter(point -> Math.abs(miss(point)) < TOLERANCE)
                    .toList();
        }

        long beyond(List<RawPoint> points) {
            return points.stream().filter(point -> miss(point) > 2 * TOLERANCE).count();
        }
    }

    /** A circle, and at how many of the rays it is a steep edge. */
    private record Candidate(Circle circle, long support) {}

    /** The whole circle, of which the frame may cut some off. */
    static Optional<Region> find(Grey smooth, double black) {
        return LEVELS_ABOVE_BLACK.stream()
                .flatMap(level -> candidate(smooth, black, outermost(smooth, black + level)).stream())
                .filter(candidate -> candidate.support() >= LEAST_SUPPORT * RAYS)
                .max(Comparator.comparingLong(Candidate::support))
                .map(Candidate::circle)
                .map(circle -> Region.around(IntStream.range(0, CORNERS)
                        .mapToObj(i -> circle.centre()
                                .plus(
                                        circle.radius() * Math.cos(2 * Math.PI * i / CORNERS),
                                        circle.radius() * Math.sin(2 * Math.PI * i / CORNERS)))
                        .toList()));
    }

    private static Optional<Candidate> candidate(Grey grey, double black, List<RawPoint> edge) {
        if (edge.size() < LEAST_SUPPORT * RAYS) {
            return Optional.empty();
        }
        Random random = new Random(1);
        int side = grey.scale() * Math.min(grey.width(), grey.height());
        return Stream.generate(
                        () -> random.ints(3, 0, edge.size()).mapToObj(edge::get).toList())
                .limit(TRIALS)
                .flatMap(three -> through(three).stream())
                .filter(circle -> circle.radius() > 0.25 * side && circle.radius() < side)
                .map(circle -> new Candidate(circle, circle.on(edge).size() - 3 * circle.beyond(edge)))
                .max(Comparator.comparingLong(Candidate::support))
                .flatMap(best -> through(best.circle().on(edge)))
                .filter(circle -> circle.beyond(edge) <= MOST_BEYOND * RAYS)
                .map(circle -> new Candidate(
                        circle,
                        circle.on(edge).stream()
                                .filter(point -> beside(grey, circle, point, -2 * TOLERANCE) - black
                                        > STEEP * (beside(grey, circle, point, 2 * TOLERANCE) - black))
                                .count()));
    }

    /** The brightness a share of the radius further out than a point. */
    private static double beside(Grey grey, Circle circle, RawPoint point, double share) {
        double x = grey.fromRaw(point.x() + share * (point.x() - circle.centre().x()));
        double y = grey.fromRaw(point.y() + share * (point.y() - circle.centre().y()));
        return grey.between(Math.max(0, Math.min(grey.width() - 2, x)), Math.max(0, Math.min(grey.height() - 2, y)));
    }

    /** The last lit place on each ray from the middle, unless that is the frame's edge. */
    private static List<RawPoint> outermost(Grey grey, double threshold) {
        List<RawPoint> ends = new ArrayList<>();
        for (int ray = 0; ray < RAYS; ray++) {
            double dx = Math.cos(2 * Math.PI * ray / RAYS);
            double dy = Math.sin(2 * Math.PI * ray / RAYS);
            int reach =
                    (int) Math.min((grey.width() / 2.0 - 2) / Math.abs(dx), (grey.height() / 2.0 - 2) / Math.abs(dy));
            int step = reach;
            while (step > 0
                    && grey.between(grey.width() / 2.0 + step * dx, grey.height() / 2.0 + step * dy) <= threshold) {
                step--;
            }
            if (step > 0 && step < reach) {
                ends.add(grey.toRaw(grey.width() / 2.0 + step * dx, grey.height() / 2.0 + step * dy));
            }
        }
        return ends;
    }

    private static Optional<Circle> through(List<RawPoint> points) {
        NormalEquations equations = new NormalEquations(3);
        points.forEach(p -> equations.add(new double[] {2 * p.x(), 2 * p.y(), 1}, p.x() * p.x() + p.y() * p.y(), 1));
        return equations
                .solve()
                .map(c -> new Circle(new RawPoint(c[0], c[1]), Math.sqrt(c[2] + c[0] * c[0] + c[1] * c[1])));
    }
}
