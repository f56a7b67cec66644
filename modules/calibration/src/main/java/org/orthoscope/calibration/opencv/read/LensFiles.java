package org.orthoscope.calibration.opencv.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.solve.LeastSquares;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.optics.picture.StopFinder;

/** Makes a calibration of another program's lens, by fitting Orthoscope's formula to it. */
public final class LensFiles implements LensImport {
    private static final int LIMIT_MEGABYTES = 2;
    private static final int FITTED_SPOKES = 24;
    private static final int CHECKED_SPOKES = 120;
    private static final int FEWEST_SAMPLES = 100;
    private static final int CURVE_TERMS = 8;

    /** For {@code Lookup}. */
    public LensFiles() {}

    @Override
    public Calibration read(Path file, Given given) throws UnusableInput {
        Entries entries = Entries.parse(UserFiles.readText(file, LIMIT_MEGABYTES), file.toString());
        ForeignLens theirs = lensIn(entries, given);
        if (given.accuracy().isPresent()) {
            return stated(entries, theirs, given.accuracy().get());
        }
        Region frame = Region.of(theirs.size());
        Lens lens = fit(entries, theirs, frame);
        String reason = String.format(
                Locale.ROOT,
                "Calibrate with Orthoscope, or state its accuracy and field, before measuring: this calibration was imported, so its accuracy is unknown. Conversion added up to %.3f px.",
                projection(lens, theirs.focalX()).largestMissPx(theirs.unfolded(frame, CHECKED_SPOKES)));
        Optional<Estimate> focal = Optional.of(new Estimate(theirs.focalX(), Double.POSITIVE_INFINITY));
        return new Calibration(
                theirs.size(),
                lens,
                frame,
                Region.EMPTY,
                focal,
                Verdict.WARN,
                reasons(reason, theirs),
                Optional.empty());
    }

    private static ForeignLens lensIn(Entries file, Given given) throws UnusableInput {
        Map<String, Entries> chain = file.groupsWith(KalibrEntries.INTRINSICS);
        if (chain.isEmpty()) {
            if (given.camera().isPresent()) {
                throw file.fault("it is no chain of cameras", "Name no camera.");
            }
            return file.has(KalibrEntries.INTRINSICS)
                    ? KalibrEntries.read(file, given)
                    : OpenCvEntries.read(file, given);
        }
        Entries camera = chain.get(given.camera()
                .orElse(chain.size() == 1 ? chain.keySet().iterator().next() : ""));
        if (camera == null) {
            throw file.fault("it holds " + String.join(" and ", chain.keySet()), "Name the one to take (--camera).");
        }
        return KalibrEntries.read(camera, given);
    }

    private static Calibration stated(Entries file, ForeignLens theirs, Accuracy accuracy) throws UnusableInput {
        require(accuracy.boundPx(), 0.01, 50, "The accuracy in pixels");
        require(accuracy.focalPercent(), 0.01, 25, "The focal length's accuracy in percent");
        require(accuracy.trustedPercent(), 10, 100, "The trusted part in percent");
        if (theirs.modelIsGuessed()) {
            throw file.fault(
                    "its four distortion terms may be those of the pinhole or of the fisheye model, so no accuracy can hold",
                    "Name the model (--model).");
        }
        StatedField field = StatedField.of(accuracy.field(), theirs);
        Lens lens = fit(file, theirs, field.region());
        List<Projection.Sample> reached = theirs.unfolded(field.region(), CHECKED_SPOKES);
        Region trusted = Region.around(
                        reached.stream().map(Projection.Sample::raw).toList())
                .intersect(field.inner(accuracy.trustedPercent() / 100));
        double addedPx = projection(lens, theirs.focalX())
                .largestMissPx(reached.stream()
                        .filter(sample -> trusted.contains(sample.raw()))
                        .toList());
        String reason = String.format(
                Locale.ROOT,
                "The calibration was imported, and its accuracy is as stated, not as measured: %.2f px, and %.2f%% of the focal length. Conversion added up to %.3f px.",
                accuracy.boundPx(),
                accuracy.focalPercent(),
                addedPx);
        var calibration = new Calibration(
                theirs.size(),
                lens,
                field.region(),
                trusted,
                Optional.of(new Estimate(theirs.focalX(), theirs.focalX() * accuracy.focalPercent() / 100)),
                Verdict.WARN,
                reasons(reason, theirs),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.of(accuracy.boundPx() + addedPx),
                List.of());
        return StopFinder.record(calibration, field.frame().stream().toList());
    }

    private static void require(double value, double least, double most, String what) throws UnusableInput {
        if (!(value >= least && value <= most)) {
            throw new UnusableInput(
                    what + " cannot be " + value + ". Give a number from " + least + " to " + most + ".");
        }
    }

    private static List<String> reasons(String first, ForeignLens theirs) {
        return Stream.concat(Stream.of(first), theirs.notes().stream()).toList();
    }

    private static Lens fit(Entries file, ForeignLens theirs, Region field) throws UnusableInput {
        double focalPx = theirs.focalX();
        double aspect = focalPx / theirs.focalY();
        List<Projection.Sample> samples = focalPx > 0 && aspect > 0 && Double.isFinite(aspect)
                ? theirs.unfolded(field, FITTED_SPOKES)
                : List.of();
        if (samples.size() < FEWEST_SAMPLES) {
            throw file.fault(
                    "its model does not cover the picture", "Check its size, its focal length and its centre.");
        }
        RawPoint centre = theirs.centre();
        double unitPx = samples.stream()
                .mapToDouble(sample -> Math.hypot(
                        sample.raw().x() - centre.x(), aspect * (sample.raw().y() - centre.y())))
                .max()
                .orElseThrow();
        Function<double[], Lens> lensOf = values -> new Lens(
                centre,
                aspect,
                new Decentring(values[0] / unitPx, values[1] / unitPx),
                new RadialCurve(
                        RadialCurve.Form.DIVISION,
                        unitPx,
                        Arrays.copyOfRange(values, 2, values.length),
                        1.02 * unitPx));
        return lensOf.apply(LeastSquares.of(
                        2 + CURVE_TERMS,
                        values -> projection(lensOf.apply(values), focalPx).misses(samples))
                .minimise(new double[2 + CURVE_TERMS], 60));
    }

    private static Projection projection(Lens lens, double focalPx) {
        return (x, y) -> lens.distort(new CorrectedPoint(x * focalPx, y * focalPx));
    }
}
