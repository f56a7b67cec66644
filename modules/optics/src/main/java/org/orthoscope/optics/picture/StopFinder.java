package org.orthoscope.optics.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RoundStop;

/** Measures the round field stop of a rigid telescope: in the views that calibrate it, and in its later frames. */
public final class StopFinder {
    private static final int MOST_VIEWS = 5;
    private static final double SAME_NOTCH_DEG = 3;

    /** A notch this deep cannot be overlooked. */
    private static final double PLAIN_NOTCH_PX = 5;

    /** A field's outline was traced where the light ends, which may be this share of the radius off the edge's middle. */
    private static final double OUTLINE_MARGIN = 0.015;

    private static final double LEAST_OUTLINE_MARGIN_PX = 2;
    private static final double LEAST_ROUND_SHARE = 0.7;

    private StopFinder() {}

    /** The calibration with the stop that most of its views show, and the notch that they agree on. Unchanged if there is none. */
    public static Calibration record(Calibration calibration, List<Picture> views) {
        int count = Math.min(MOST_VIEWS, views.size());
        List<Rim> rims = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            rimIn(views.get(i * views.size() / count), calibration).ifPresent(rims::add);
        }
        if (2 * rims.size() <= count) {
            return calibration;
        }
        List<RoundStop> stops =
                rims.stream().map(rim -> rim.stop(Optional.empty())).toList();
        var centre = new RawPoint(
                mean(stops, stop -> stop.centre().x()),
                mean(stops, stop -> stop.centre().y()));
        double radius = mean(stops, RoundStop::radiusPx);
        double scatter = Math.sqrt(mean(
                stops,
                stop -> Math.pow(stop.centre().distanceTo(centre), 2) / 2 + Math.pow(stop.radiusPx() - radius, 2)));
        // The lens was fitted to all views, so their mean is its stop, and is surer than any one of them.
        double margin = Math.hypot(mean(stops, RoundStop::marginPx), 2 * scatter / Math.sqrt(stops.size()));
        return calibration.withStop(new RoundStop(centre, radius, margin, commonNotch(rims)));
    }

    /** The stop at calibration: as recorded, or else the circle that the field's outline follows. Empty if that is not round. */
    public static Optional<RoundStop> atCalibration(Calibration calibration) {
        if (calibration.stop().isPresent()) {
            return calibration.stop();
        }
        double aspect = calibration.lens().pixelAspect();
        Region frame = Region.of(calibration.frameSize());
        List<RawPoint> outline = calibration.field().outline();
        List<double[]> points = outline.stream()
                .filter(point -> frame.depthOf(point) > LEAST_OUTLINE_MARGIN_PX)
                .map(point -> new double[] {point.x(), point.y() * aspect})
                .toList();
        return Circle.mostOf(
                        points,
                        calibration.field().diameter() / 4,
                        calibration.field().diameter())
                .filter(circle ->
                        circle.on(points).size() >= LEAST_ROUND_SHARE * Math.max(points.size(), outline.size() / 2.0))
                .map(circle -> new RoundStop(
                        new RawPoint(circle.x(), circle.y() / aspect),
                        circle.radius(),
                        Math.max(LEAST_OUTLINE_MARGIN_PX, OUTLINE_MARGIN * circle.radius()),
                        Optional.empty()));
    }

    /**
     * The stop in a frame. It has a notch only if just one looks like the calibration's.
     *
     * @throws UnusableInput if too little of a round stop is in view, or it is plainly another telescope's
     */
    public static RoundStop find(Picture frame, Calibration calibration) throws UnusableInput {
        Rim rim = Rim.in(frame, calibration.lens().pixelAspect());
        Optional<RoundStop.Notch> known = calibration.stop().flatMap(RoundStop::notch);
        if (known.isEmpty()) {
            return rim.stop(Optional.empty());
        }
        if (rim.isWhole() && Math.abs(known.get().depth()) * rim.circle().radius() >= PLAIN_NOTCH_PX) {
            throw new UnusableInput(
                    "The round edge in view lacks this telescope's notch. Check the scope, and that no tube hides its edge.");
        }
        return rim.stop(only(Notches.in(rim).stream()
                .filter(notch -> Notches.alike(notch, known.get()))
                .toList()));
    }

    private static Optional<Rim> rimIn(Picture view, Calibration calibration) {
        try {
            return Optional.of(Rim.in(view, calibration.lens().pixelAspect()));
        } catch (UnusableInput notRound) {
            return Optional.empty();
        }
    }

    /** In one view, a mark of the target that lies across the rim passes for a notch that points inwards. */
    private static Optional<RoundStop.Notch> commonNotch(List<Rim> rims) {
        List<RoundStop.Notch> all =
                rims.stream().flatMap(rim -> Notches.in(rim).stream()).toList();
        List<RoundStop.Notch> common = new ArrayList<>();
        for (RoundStop.Notch notch : all) {
            // Marks of the target change its outline in some views, so the middling one stands for it.
            List<RoundStop.Notch> seen = all.stream()
                    .filter(other -> same(notch, other))
                    .sorted(Comparator.comparingDouble(RoundStop.Notch::widthDeg))
                    .toList();
            if (2 * seen.size() > rims.size()
                    && (notch.depth() > 0 || seen.size() > 1)
                    && common.stream().noneMatch(other -> same(notch, other))) {
                common.add(seen.get(seen.size() / 2));
            }
        }
        return only(common);
    }

    private static boolean same(RoundStop.Notch one, RoundStop.Notch other) {
        return Notches.alike(one, other)
                && Math.abs(Math.IEEEremainder(one.angleDeg() - other.angleDeg(), 360)) <= SAME_NOTCH_DEG;
    }

    private static Optional<RoundStop.Notch> only(List<RoundStop.Notch> notches) {
        return notches.size() == 1 ? Optional.of(notches.get(0)) : Optional.empty();
    }

    private static double mean(List<RoundStop> stops, ToDoubleFunction<RoundStop> value) {
        return stops.stream().mapToDouble(value).average().orElseThrow();
    }
}
