package org.orthoscope.optics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RoundStop;

/**
 * The edge of a round field stop in one frame.
 *
 * <p>Probes from the frame's border to its middle give a first circle, which text and dark tissue do not sway. A probe for
 * each degree then measures the edge across that circle. It is a stop if enough of it is seen, from opposite sides, and
 * what lies outside it is black.
 */
final class Rim {
    static final int PROBES = 360;

    private static final String NONE = "No round edge is in view. Zoom out, or give more light.";
    private static final String TOO_LITTLE = "Too little of the round edge is in view. Zoom out, or give more light.";
    private static final int FIRST_PROBES = 120;
    private static final int SMALLEST_SIDE = 64;
    private static final double LEAST_SEEN = 0.22;

    /** The length of the mean direction to the edge: 0 for a whole circle, and 0.64 for a half. */
    private static final double MOST_ONE_SIDED = 0.72;

    /** Text and the notch light a few probes outside the circle. An octagon or a ring in the scene lights many. */
    private static final double MOST_SPILT = 0.15;

    /** More edges than this beside the circle, for each one on it, mean another shape, or several rings. */
    private static final double MOST_ASTRAY = 0.2;

    private static final double SPILT_LEVELS = 20;
    private static final double BRIGHTEST_SURROUND = 40;

    /** The edge's errors go together over about this many probes. */
    private static final double PROBES_ALIKE = 30;

    /** Gamma and clipping move a blurred edge by up to this share of its width. */
    private static final double EXPOSURE = 0.5;

    private final double aspect;
    private final Circle circle;
    private final List<Probe> probes = new ArrayList<>();

    /** For each probe, its edge if that lies on the circle. */
    private final List<Optional<Probe.Edge>> edges = new ArrayList<>();

    /** How many probes meet an edge near the circle, but not on it. */
    private int astray;

    private Rim(Picture frame, double aspect, Circle circle) {
        this.aspect = aspect;
        this.circle = circle;
        for (int i = 0; i < PROBES; i++) {
            var probe = new Probe(frame, aspect, circle, angle(i));
            probes.add(probe);
            Optional<Probe.Edge> near =
                    probe.isInFrame(-2) ? probe.firstEdge(-reach(), 2 * reach(), reach()) : Optional.empty();
            edges.add(near.filter(edge -> Math.abs(edge.at()) <= circle.tolerance()));
            astray += near.isPresent() && edges.get(i).isEmpty() ? 1 : 0;
        }
    }

    /** Refuses a frame that shows no round stop, or too little of it. */
    static Rim in(Picture frame, double aspect) throws UnusableInput {
        Circle first = firstCircle(frame, aspect).orElseThrow(() -> new UnusableInput(NONE));
        var rim = new Rim(frame, aspect, first.refitted(new Rim(frame, aspect, first).points()));
        rim.requireStop();
        return rim;
    }

    private static Optional<Circle> firstCircle(Picture frame, double aspect) {
        double halfWidth = (frame.size().width() - 1) / 2.0;
        double halfHeight = (frame.size().height() - 1) / 2.0 * aspect;
        double side = 2 * Math.min(halfWidth, halfHeight);
        if (Math.min(frame.size().width(), frame.size().height()) < SMALLEST_SIDE) {
            return Optional.empty();
        }
        double reach = reachFor(side / 2);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < FIRST_PROBES; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / FIRST_PROBES;
            double length = Math.min(halfWidth / Math.abs(Math.cos(angle)), halfHeight / Math.abs(Math.sin(angle)));
            var probe = new Probe(frame, aspect, new Circle(halfWidth, halfHeight, length), angle);
            // The first edge may be that of a caption or a small picture beside the stop.
            Optional<Probe.Edge> edge = probe.firstEdge(0, length, reach);
            for (int taken = 0; taken < 2 && edge.isPresent(); taken++) {
                double at = edge.get().at();
                points.add(new double[] {probe.x(at), probe.y(at)});
                edge = taken == 0 ? probe.firstEdge(at + 2 * reach, length, reach) : Optional.empty();
            }
        }
        return Circle.mostOf(points, side / 8, Math.hypot(halfWidth, halfHeight) + side / 4);
    }

    private static double reachFor(double radius) {
        return Math.max(5, 0.025 * radius);
    }

    private static double angle(int probe) {
        return 2 * Math.PI * probe / PROBES;
    }

    private double reach() {
        return reachFor(circle.radius());
    }

    private List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            Probe probe = probes.get(i);
            edges.get(i).ifPresent(edge -> points.add(new double[] {probe.x(edge.at()), probe.y(edge.at())}));
        }
        return points;
    }

    private void requireStop() throws UnusableInput {
        int seen = points().size();
        if (seen < LEAST_SEEN * PROBES / 3) {
            throw new UnusableInput(NONE);
        }
        double surround = median(Probe.Edge::outside);
        double lit = surround + SPILT_LEVELS + median(Probe.Edge::inside) / 10;
        int inFrame = 0;
        int spilt = 0;
        for (Probe probe : probes) {
            if (probe.isInFrame(-reach())) {
                inFrame++;
                spilt += probe.level(-reach()) > lit ? 1 : 0;
            }
        }
        if (surround > BRIGHTEST_SURROUND || astray > MOST_ASTRAY * seen || spilt > MOST_SPILT * inFrame) {
            throw new UnusableInput(
                    "The picture has no clean round edge with black around it. Check the scope and the focus.");
        }
        if (seen < LEAST_SEEN * PROBES || oneSidedness() > MOST_ONE_SIDED) {
            throw new UnusableInput(TOO_LITTLE);
        }
    }

    private double oneSidedness() {
        DMatrixRMaj moments = moments();
        return Math.hypot(moments.get(0, 2), moments.get(1, 2)) / moments.get(2, 2);
    }

    /** The normal matrix of the centre's x and y and the radius. */
    private DMatrixRMaj moments() {
        var moments = new DMatrixRMaj(3, 3);
        for (int i = 0; i < PROBES; i++) {
            double[] slopes = {Math.cos(angle(i)), Math.sin(angle(i)), 1};
            for (int cell = 0; cell < 9 && edges.get(i).isPresent(); cell++) {
                moments.plus(cell, slopes[cell / 3] * slopes[cell % 3]);
            }
        }
        return moments;
    }

    private double median(ToDoubleFunction<Probe.Edge> value) {
        double[] values = edges.stream()
                .flatMap(Optional::stream)
                .mapToDouble(value)
                .sorted()
                .toArray();
        return values[values.length / 2];
    }

    RoundStop stop(Optional<RoundStop.Notch> notch) {
        List<double[]> points = points();
        double variance = 0;
        for (double[] point : points) {
            variance += Math.pow(circle.beyond(point), 2) / points.size();
        }
        DMatrixRMaj inverse = moments();
        CommonOps_DDRM.invert(inverse);
        double dilution = Math.max(inverse.get(0, 0) + inverse.get(1, 1), inverse.get(2, 2));
        return new RoundStop(
                new RawPoint(circle.x(), circle.y() / aspect),
                circle.radius(),
                Math.hypot(2 * Math.sqrt(variance * dilution * PROBES_ALIKE), EXPOSURE * median(Probe.Edge::width)),
                notch);
    }

    /** Whether the edge is seen all the way round, so that no notch can hide. */
    boolean isWhole() {
        return IntStream.range(0, PROBES)
                .allMatch(i -> edge(i).isPresent() || edge(i + 1).isPresent());
    }

    Circle circle() {
        return circle;
    }

    /** Counts on past a whole turn, either way. */
    Probe probe(int index) {
        return probes.get(Math.floorMod(index, PROBES));
    }

    Optional<Probe.Edge> edge(int index) {
        return edges.get(Math.floorMod(index, PROBES));
    }
}
