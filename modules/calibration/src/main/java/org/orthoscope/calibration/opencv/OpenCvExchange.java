package org.orthoscope.calibration.opencv;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.opencv.read.LensFiles;
import org.orthoscope.calibration.opencv.read.OpenCvLens;
import org.orthoscope.calibration.opencv.read.Projection.Sample;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.exchange.LensImport;

/**
 * Converts between Orthoscope's lens and OpenCV's. Neither formula can state the other exactly, so a conversion fits
 * one to the other, and reports the error that this adds.
 */
public final class OpenCvExchange {

    private static final int SAMPLES = 600;
    /** OpenCV's five usual terms are enough if they come this close. Its rational model takes eight. */
    private static final double CLOSE_PX = 0.02;

    private OpenCvExchange() {}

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
        if (best.largestMissPx(samples) > CLOSE_PX) {
            best = Stream.of(best, fit(pinhole, samples, rationalStart(pinhole, samples)))
                    .min(Comparator.comparingDouble(model -> model.largestMissPx(samples)))
                    .orElseThrow();
        }
        double errorPx = best.largestMissPx(samples);
        String comment = String.format(
                Locale.ROOT, "From Orthoscope. Conversion adds up to %.3f px within the calibrated area.", errorPx);
        UserFiles.write(file, OpenCvYaml.write(best, comment).getBytes(StandardCharsets.UTF_8));
        return errorPx;
    }

    /** Reads a file of OpenCV, ROS or Kalibr. It says nothing of where the target was seen, so no part of the result is trusted. */
    public static Calibration read(Path file) throws UnusableInput {
        return read(file, LensImport.Given.NOTHING);
    }

    /** The same, with what the user knows besides. A stated accuracy gives it a trusted area. */
    public static Calibration read(Path file, LensImport.Given given) throws UnusableInput {
        return new LensFiles().read(file, given);
    }

    private static OpenCvLens fit(OpenCvLens pinhole, List<Sample> samples, double[] start) {
        return pinhole.withTerms(
                LeastSquares.of(start.length, terms -> pinhole.withTerms(terms).misses(samples))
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
}
