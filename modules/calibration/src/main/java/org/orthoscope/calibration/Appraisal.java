package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.calibration.fit.BestFit;
import org.orthoscope.calibration.fit.Chord;
import org.orthoscope.calibration.fit.CorrectionError;
import org.orthoscope.calibration.fit.FlatView;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.lines.GridLines;
import org.orthoscope.calibration.lines.LineFit;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.UncertaintyMap;

/** Measures how good a method's answer is. */
final class Appraisal {
    private static final int FOLDS = 3;
    private static final int AREA_SAMPLES = 400;
    /** The edge of a field stop is soft, so its width is known only to about this share. */
    private static final double STOP_WIDTH_MARGIN = 0.01;

    /** A field of view that is less certain than this share of it is not stated. */
    private static final double WIDEST_ANGLE_MARGIN = 0.2;

    private final Findings findings;
    private final Answer answer;
    private final BestFit fit;
    private final Region spanned;
    private final Region trusted;

    Appraisal(Findings findings, Answer answer, BestFit fit) {
        this.findings = findings;
        this.answer = answer;
        this.fit = fit;
        spanned = Region.around(answer.views().stream()
                        .flatMap(List::stream)
                        .map(Reading::at)
                        .toList())
                .intersect(findings.field());
        List<RawPoint> points = pointsOf(spanned);
        List<Double> bounds = fit.errorOf(answer.lens(), spanned).boundsPx(points);
        double limitPx = Tolerances.of(findings.field()).trustedBoundPx();
        trusted = Collections.max(bounds) <= limitPx
                ? spanned
                : Region.around(IntStream.range(0, points.size())
                        .filter(i -> bounds.get(i) <= limitPx)
                        .mapToObj(points::get)
                        .toList());
    }

    /** The area that the points span, less any rim in which the correction is too uncertain. */
    Region trusted() {
        return trusted;
    }

    double trustedShare() {
        return trusted.area() / spanned.area();
    }

    /** The largest relative error of a length in the working area. Without a focal length, that is the error of a shape. */
    double sizeError(Optional<Estimate> focalLengthPx) {
        return Collections.max(fit.sizeErrors(answer.lens(), focalLengthPx, Chord.across(findings.field())));
    }

    /** The area that the points span. */
    Region spanned() {
        return spanned;
    }

    Evidence evidence(Method method, Target target, FrameSize size) {
        Region judged = trusted.isEmpty() ? spanned : trusted;
        CorrectionError error = fit.errorOf(answer.lens(), judged);
        List<Observation> observations = observations();
        Quality quality = new Quality(
                Samples.rootMeanSquare(observations, Observation::residualPx),
                Samples.quantile(observations, Observation::residualPx, 1),
                heldOutRmsPx(),
                straightnessPx(Lens.NONE),
                straightnessPx(answer.lens()),
                Math.min(1, spanned.area() / findings.field().area()),
                Collections.max(error.boundsPx(pointsOf(judged))),
                Tolerances.of(findings.field()).passPx(),
                OptionalDouble.of(sizeError(answer.focalLengthPx())));
        return new Evidence(
                method,
                target,
                observations,
                quality,
                new UncertaintyMap(size, error.boundsPx(UncertaintyMap.nodes(size))),
                answer.focalLengthPx().flatMap(this::fieldOfViewDeg),
                fit.tipOffsetMm());
    }

    private static List<RawPoint> pointsOf(Region region) {
        return Stream.of(region.corners(), region.outline(), region.sample(AREA_SAMPLES))
                .flatMap(List::stream)
                .toList();
    }

    private List<Observation> observations() {
        List<Observation> observations = new ArrayList<>();
        for (int view = 0; view < answer.views().size(); view++) {
            FlatView flat = new FlatView(answer.lens(), answer.views().get(view));
            for (Reading reading : answer.views().get(view)) {
                Cell cell = reading.cell();
                observations.add(new Observation(
                        findings.found().get(view).index(),
                        cell.column(),
                        cell.row(),
                        reading.at(),
                        flat.expected(cell)));
            }
        }
        return observations;
    }

    /** Each third of the points is predicted by a lens and perspectives that were fitted to the other two. */
    private double heldOutRmsPx() {
        List<Double> misses = IntStream.range(0, FOLDS)
                .parallel()
                .boxed()
                .flatMap(fold -> {
                    Predicate<Reading> fitted = reading -> Math.floorMod(
                                    reading.cell().column() + reading.cell().row(), FOLDS)
                            != fold;
                    Lens lens = answer.refit().apply(fitted);
                    return answer.views().stream().flatMap(view -> {
                        FlatView flat =
                                new FlatView(lens, view.stream().filter(fitted).toList());
                        return view.stream().filter(fitted.negate()).map(flat::missPx);
                    });
                })
                .toList();
        return Samples.rootMeanSquare(misses, Double::doubleValue);
    }

    /** The RMS distance of the points from their rows and columns after a correction, taken back to raw pixels. */
    private double straightnessPx(Lens lens) {
        List<Double> distances = new ArrayList<>();
        for (List<Reading> view : answer.views()) {
            for (GridLines family : List.of(GridLines.rows(view), GridLines.columns(view))) {
                LineFit lines = family.fit(lens::correct, false);
                List<Reading> readings = family.readings();
                for (int i = 0; i < lines.count(); i++) {
                    Jacobian stretch = lens.stretchAt(readings.get(i).at());
                    double across = stretch.transposed().length(-Math.sin(lines.angle(i)), Math.cos(lines.angle(i)));
                    distances.add(lines.distance(i) / across);
                }
            }
        }
        return Samples.rootMeanSquare(distances, Double::doubleValue);
    }

    private Optional<Estimate> fieldOfViewDeg(Estimate focalLengthPx) {
        double y = answer.lens().centre().y();
        Region strip = Region.around(List.of(
                        new RawPoint(-1e6, y),
                        new RawPoint(1e6, y),
                        new RawPoint(1e6, y + 0.01),
                        new RawPoint(-1e6, y + 0.01)))
                .intersect(findings.field());
        if (strip.isEmpty()) {
            return Optional.empty();
        }
        RawPoint middle = strip.middle();
        DoubleFunction<Estimate> across = width -> fit.angleDeg(
                answer.lens(), focalLengthPx.value(), middle.plus(-width / 2, 0), middle.plus(width / 2, 0));
        Estimate angle = across.apply(strip.width());
        double edgesDeg = angle.value()
                - across.apply(strip.width() * (1 - STOP_WIDTH_MARGIN)).value();
        return Optional.of(new Estimate(angle.value(), Math.hypot(angle.margin(), edgesDeg)))
                .filter(field -> field.margin() < WIDEST_ANGLE_MARGIN * field.value());
    }
}
