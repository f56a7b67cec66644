package org.orthoscope.measurement;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * A mark in the corrected picture, with the ways in which it may be off.
 *
 * <p>Errors arise in raw pixels, and the correction stretches them. The points of an open mark err each on its own. An
 * outline errs smoothly along its normal: half of the variance is a bias to the inside or outside, which no number of
 * points averages away, and half is in its first three harmonics.
 */
final class Trace {
    private static final int HARMONICS = 3;
    private static final double EDGE_MARGIN_PX = 2;

    /** A mark must be this many of its standard deviations across for its size to mean anything. */
    private static final double SMALLEST_SIGMAS = 4;

    private final String name;
    private final Mark mark;
    private final Camera camera;
    private final List<CorrectedPoint> path;
    private final List<RawPoint> raw;
    private final List<Jacobian> stretch;
    private final double[] calibrationSigmaPx;

    /** For each point of an outline, how far each mode moves it. */
    private final double[][] modes;

    /** For each of the calibration's alternatives, where it puts the points. */
    private final List<List<CorrectedPoint>> alternatives;

    /** @param name sets its errors apart from those of other marks */
    Trace(String name, Mark mark, Camera camera) {
        Lens lens = camera.calibration().lens();
        this.name = name;
        this.mark = mark;
        this.camera = camera;
        path = mark.path(lens);
        raw = mark.kind() == Mark.Kind.ELLIPSE
                ? path.stream().map(lens::distort).toList()
                : mark.points();
        stretch = raw.stream().map(lens::stretchAt).toList();
        calibrationSigmaPx = raw.stream().mapToDouble(camera::sigmaPxAt).toArray();
        modes = modesAlong(raw);
        alternatives = camera.calibration().alternatives().stream()
                .map(other -> raw.stream().map(other::correct).toList())
                .toList();
    }

    Mark.Kind kind() {
        return mark.kind();
    }

    /** Why it cannot be measured, as the rest of a sentence about it. */
    Optional<String> fault() {
        Region field = camera.calibration().field();
        double smallestPx = SMALLEST_SIGMAS * mark.sigmaPx();
        if (!kind().isClosed()) {
            if (!raw.stream().allMatch(field::contains)) {
                return Optional.of("reaches outside the picture. Move its points inside.");
            }
            boolean stub = kind() == Mark.Kind.ANGLE
                    && Math.min(raw.get(1).distanceTo(raw.get(0)), raw.get(1).distanceTo(raw.get(2))) < smallestPx;
            return stub || raw.stream().allMatch(point -> point.distanceTo(raw.get(0)) < smallestPx)
                    ? Optional.of("is too short to measure. Move its points apart, or go closer.")
                    : Optional.empty();
        }
        if (raw.stream().anyMatch(point -> field.depthOf(point) < EDGE_MARGIN_PX)) {
            return Optional.of("is cut off by the edge of the picture, so its size is unknown. Withdraw the scope until"
                    + " all of it is in view.");
        }
        if (Math.sqrt(Region.around(raw).area()) < smallestPx) {
            return Optional.of("is too small or too indistinct to measure. Go closer.");
        }
        return Shapes.polygon(at(Trial.EXACT)).isValid()
                ? Optional.empty()
                : Optional.of("crosses itself. Move its points, or draw it again.");
    }

    boolean isTrusted() {
        return raw.stream().allMatch(camera.calibration().trusted()::contains);
    }

    Coordinate middle() {
        Coordinate[] points = at(Trial.EXACT);
        return (kind().isClosed() ? Shapes.polygon(points) : Shapes.line(points))
                .getCentroid()
                .getCoordinate();
    }

    Coordinate[] at(Trial trial) {
        return at(trial, Source.OUTLINE);
    }

    /** @param placement the source that the errors of placing it count towards */
    Coordinate[] at(Trial trial, Source placement) {
        DoubleSupplier hand = trial.errors(placement, name);
        DoubleSupplier lens = trial.errors(Source.CALIBRATION, name);
        Coordinate[] points = kind().isClosed() ? shiftedAlongNormals(hand, lens) : shiftedFreely(hand, lens);
        // A telescope's coupling is off in one way for all marks.
        DoubleSupplier coupling = trial.errors(Source.CALIBRATION, "coupling");
        for (List<CorrectedPoint> other : alternatives) {
            double error = coupling.getAsDouble();
            for (int i = 0; i < points.length; i++) {
                points[i].x += error * (other.get(i).x() - path.get(i).x());
                points[i].y += error * (other.get(i).y() - path.get(i).y());
            }
        }
        return points;
    }

    private Coordinate[] shiftedFreely(DoubleSupplier hand, DoubleSupplier lens) {
        Coordinate[] points = new Coordinate[path.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = shifted(
                    i,
                    mark.sigmaPx() * hand.getAsDouble() + calibrationSigmaPx[i] * lens.getAsDouble(),
                    mark.sigmaPx() * hand.getAsDouble() + calibrationSigmaPx[i] * lens.getAsDouble());
        }
        return points;
    }

    private Coordinate[] shiftedAlongNormals(DoubleSupplier hand, DoubleSupplier lens) {
        double[] ofHand = DoubleStream.generate(hand).limit(modes[0].length).toArray();
        double[] ofLens = DoubleStream.generate(lens).limit(modes[0].length).toArray();
        Coordinate[] points = new Coordinate[path.size()];
        for (int i = 0; i < points.length; i++) {
            double shiftPx = 0;
            for (int mode = 0; mode < ofHand.length; mode++) {
                shiftPx += modes[i][mode] * (mark.sigmaPx() * ofHand[mode] + calibrationSigmaPx[i] * ofLens[mode]);
            }
            RawPoint before = raw.get(Math.floorMod(i - 1, points.length));
            RawPoint after = raw.get((i + 1) % points.length);
            double share = shiftPx / Math.max(before.distanceTo(after), 1e-9);
            points[i] = shifted(i, share * (after.y() - before.y()), share * (before.x() - after.x()));
        }
        return points;
    }

    private Coordinate shifted(int index, double rawX, double rawY) {
        return new Coordinate(
                path.get(index).x() + stretch.get(index).x(rawX, rawY),
                path.get(index).y() + stretch.get(index).y(rawX, rawY));
    }

    private static double[][] modesAlong(List<RawPoint> ring) {
        double[] travelled = new double[ring.size() + 1];
        for (int i = 0; i < ring.size(); i++) {
            travelled[i + 1] = travelled[i] + ring.get(i).distanceTo(ring.get((i + 1) % ring.size()));
        }
        double[][] modes = new double[ring.size()][1 + 2 * HARMONICS];
        for (int i = 0; i < ring.size(); i++) {
            double turn = 2 * Math.PI * travelled[i] / Math.max(travelled[ring.size()], 1e-9);
            modes[i][0] = Math.sqrt(0.5);
            for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
                modes[i][2 * harmonic - 1] = Math.sqrt(0.5 / HARMONICS) * Math.cos(harmonic * turn);
                modes[i][2 * harmonic] = Math.sqrt(0.5 / HARMONICS) * Math.sin(harmonic * turn);
            }
        }
        return modes;
    }
}
