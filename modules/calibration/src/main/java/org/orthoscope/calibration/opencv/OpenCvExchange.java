package org.orthoscope.calibration.opencv;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.grid.GridMap;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;

/**
 * Converts between Orthoscope's lens and OpenCV's. Neither formula can state the other exactly, so a conversion fits
 * one to the other, and reports the error that this adds.
 */
public final class OpenCvExchange {
    private static final int LIMIT_MEGABYTES = 2;
    private static final int SAMPLES = 600;
    /** OpenCV's five usual terms are enough if they come this close. Its rational model takes eight. */
    private static final double CLOSE_PX = 0.02;

    private static final int CURVE_TERMS = 8;
    private static final double WIDEST_DEG = 80;

    private OpenCvExchange() {}

    /** A direction (x, y, 1) and where it appears. */
    private record Sample(double x, double y, RawPoint raw) {}

    /** Writes OpenCV's YAML, and returns the largest error in raw pixels that this adds within the trusted area. */
    public static double export(Calibration calibration, Path file) throws UnusableInput {
        double focalPx = calibration
                .focalLengthPx()
                .orElseThrow(() -> new UnusableInput(
                        "OpenCV's model needs the focal length, which this calibration does not determine."
                                + " Calibrate with the target tilted, or give its distance."))
                .value();
        Lens lens = calibration.lens();
        Region region = calibration.trusted().isEmpty() ? calibration.field() : calibration.trusted();
        List<Sample> samples = Stream.of(region.sample(SAMPLES), region.outline(), region.corners())
                .flatMap(List::stream)
                .map(raw -> new Sample(
                        lens.correct(raw).x() / focalPx, lens.correct(raw).y() / focalPx, raw))
                .toList();
        OpenCvLens pinhole = new OpenCvLens(
                calibration.frameSize(), focalPx, focalPx / lens.pixelAspect(), lens.centre(), false, List.of());
        OpenCvLens best = fit(pinhole, samples, new double[5]);
        if (largestPx(samples, best::project) > CLOSE_PX) {
            best = Stream.of(best, fit(pinhole, samples, rationalStart(pinhole, samples)))
                    .min(Comparator.comparingDouble(model -> largestPx(samples, model::project)))
                    .orElseThrow();
        }
        double errorPx = largestPx(samples, best::project);
        String comment = String.format(
                Locale.ROOT, "From Orthoscope. Conversion adds up to %.3f px within the calibrated area.", errorPx);
        UserFiles.write(file, OpenCvYaml.write(best, comment).getBytes(StandardCharsets.UTF_8));
        return errorPx;
    }

    /** Reads OpenCV's YAML. It says nothing of where the target was seen, so no part of the result is trusted. */
    public static Calibration read(Path file) throws UnusableInput {
        OpenCvLens theirs = OpenCvYaml.read(UserFiles.readText(file, LIMIT_MEGABYTES), file.toString());
        Region frame = Region.of(theirs.size());
        List<Sample> samples = unfolded(theirs, frame);
        if (samples.size() < SAMPLES / 6) {
            throw new UnusableInput(file
                    + " cannot be imported: its model does not cover the picture. Check its size and camera_matrix.");
        }
        Lens lens = fit(theirs, samples);
        double errorPx = largestPx(
                samples, (x, y) -> lens.distort(new CorrectedPoint(x * theirs.focalX(), y * theirs.focalX())));
        String reason = String.format(
                Locale.ROOT,
                "Calibrate with Orthoscope before measuring: this calibration was imported from OpenCV, so its accuracy is unknown. Conversion added up to %.3f px.",
                errorPx);
        Optional<Estimate> focal = Optional.of(new Estimate(theirs.focalX(), Double.POSITIVE_INFINITY));
        return new Calibration(
                theirs.size(), lens, frame, Region.EMPTY, focal, Verdict.WARN, List.of(reason), Optional.empty());
    }

    private static OpenCvLens fit(OpenCvLens pinhole, List<Sample> samples, double[] start) {
        return pinhole.withTerms(
                LeastSquares.of(start.length, terms -> misses(samples, pinhole.withTerms(terms)::project))
                        .minimise(start, 60));
    }

    /** With its denominator multiplied out, the rational model is linear. */
    private static double[] rationalStart(OpenCvLens pinhole, List<Sample> samples) {
        NormalEquations equations = new NormalEquations(6);
        for (Sample sample : samples) {
            double r2 = sample.x() * sample.x() + sample.y() * sample.y() + 1e-12;
            double x = (sample.raw().x() - pinhole.centre().x()) / pinhole.focalX();
            double y = (sample.raw().y() - pinhole.centre().y()) / pinhole.focalY();
            double gain = Math.sqrt((x * x + y * y + 1e-12) / r2);
            equations.add(
                    new double[] {r2, r2 * r2, r2 * r2 * r2, -gain * r2, -gain * r2 * r2, -gain * r2 * r2 * r2},
                    gain - 1,
                    Math.pow(1 + r2, -4));
        }
        IntStream.range(0, 6).forEach(term -> equations.restrain(term, 1e-9));
        double[] k = equations.solve().orElseGet(() -> new double[6]);
        return new double[] {k[0], k[1], 0, 0, k[2], k[3], k[4], k[5]};
    }

    /** Directions along spokes, each as far as the frame goes and short of where OpenCV's formula turns back. */
    private static List<Sample> unfolded(OpenCvLens lens, Region frame) {
        List<Sample> samples = new ArrayList<>();
        double stepRad = Math.min(Math.toRadians(1), frame.diameter() / lens.focalX() / 100);
        for (int spoke = 0; spoke < 24; spoke++) {
            double reachedPx = 0;
            for (int step = 1; step <= 400 && step * stepRad < Math.toRadians(WIDEST_DEG); step++) {
                double x = Math.tan(step * stepRad) * Math.cos(spoke * Math.PI / 12 + 0.1);
                double y = Math.tan(step * stepRad) * Math.sin(spoke * Math.PI / 12 + 0.1);
                RawPoint raw = lens.project(x, y);
                double radiusPx = raw.distanceTo(lens.centre());
                if (!frame.contains(raw)
                        || radiusPx - reachedPx < 0.3 * stepRad * Math.min(lens.focalX(), lens.focalY())) {
                    break;
                }
                reachedPx = radiusPx;
                samples.add(new Sample(x, y, raw));
            }
        }
        return samples;
    }

    private static Lens fit(OpenCvLens theirs, List<Sample> samples) {
        double aspect = theirs.focalX() / theirs.focalY();
        ToDoubleFunction<Sample> radiusPx = sample -> Math.hypot(
                sample.raw().x() - theirs.centre().x(),
                aspect * (sample.raw().y() - theirs.centre().y()));
        double unitPx = Samples.quantile(samples, radiusPx, 1);
        Function<double[], Lens> lensOf = values -> new Lens(
                theirs.centre(),
                aspect,
                new Decentring(values[0] / unitPx, values[1] / unitPx),
                new RadialCurve(
                        RadialCurve.Form.DIVISION,
                        unitPx,
                        Arrays.copyOfRange(values, 2, values.length),
                        1.02 * unitPx));
        return lensOf.apply(LeastSquares.of(2 + CURVE_TERMS, values -> {
                    Lens lens = lensOf.apply(values);
                    return misses(
                            samples,
                            (x, y) -> lens.distort(new CorrectedPoint(x * theirs.focalX(), y * theirs.focalX())));
                })
                .minimise(new double[2 + CURVE_TERMS], 60));
    }

    private static double[] misses(List<Sample> samples, GridMap projection) {
        double[] misses = new double[2 * samples.size()];
        for (int i = 0; i < samples.size(); i++) {
            RawPoint projected =
                    projection.at(samples.get(i).x(), samples.get(i).y());
            misses[2 * i] = projected.x() - samples.get(i).raw().x();
            misses[2 * i + 1] = projected.y() - samples.get(i).raw().y();
        }
        return misses;
    }

    private static double largestPx(List<Sample> samples, GridMap projection) {
        return Samples.quantile(
                samples, sample -> projection.at(sample.x(), sample.y()).distanceTo(sample.raw()), 1);
    }
}
