package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.grid.Layout;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * The lens, the focal length and the poses that best fit all views. A {@link Selection} finds what else must be fitted with them,
 * and all that it tries makes an {@link Ensemble}, which gives the uncertainty.
 *
 * <p>One picture can hardly tell a bent card or a moving hand from a different lens. So its lens assumes neither, and if
 * either seems likely, that shows in the uncertainty and in the verdict instead.
 */
public final class BestFit {
    private static final Map<Freedom, Double> OF_THE_LENS =
            Freedom.usual(Freedom.FOCAL_LENGTH, Freedom.PIXEL_ASPECT, Freedom.DECENTRING, Freedom.WAVY_CURVE);

    /** A focal length with a wider margin than this share of it counts as not determined. */
    private static final double WIDEST_FOCAL_MARGIN = 0.1;

    private static final int SCALE_POINTS = 60;

    private final Selection selection;
    private final Solution delivered;
    private final Camera.Anchor anchor;
    private final Ensemble ensemble;
    private final Faults faults;
    private final boolean showsFocalLength;

    public BestFit(Alignment alignment, Progress progress) {
        progress.step("Solving the lens and the poses", 0);
        Starts.Posed posed = Starts.poses(alignment.solution());
        Solution flat = posed.bundle().solve(Placement.POSE, OF_THE_LENS, posed.start(), Alignment.ITERATIONS);
        Selection freest = new Selection(flat, Freedom.usual(Freedom.values()), progress.part(0, 0.8));
        boolean assumesLess =
                flat.bundle().sheets().size() == 1 && !OF_THE_LENS.keySet().containsAll(freest.kept());
        selection = assumesLess ? new Selection(flat, OF_THE_LENS, progress.part(0.8, 1)) : freest;
        delivered = selection.likeliest();
        anchor = delivered.bundle().anchor();
        ensemble = new Ensemble(freest.tried());
        showsFocalLength = freest.kept().contains(Freedom.FOCAL_LENGTH);
        faults = Faults.of(freest, flat.rmsPx());
    }

    /** Whether the readings determine a lens at all. If not, nothing else may be asked. */
    public boolean isDetermined() {
        return ensemble.isDetermined();
    }

    public Lens lens() {
        return delivered.lens();
    }

    /** The lens that the same assumptions give when only some of the readings count. */
    public Lens lensFrom(Predicate<Reading> counts) {
        return selection
                .refit(delivered
                        .bundle()
                        .with(delivered.bundle().sheets().stream()
                                .map(sheet -> sheet.only(counts))
                                .toList()))
                .lens();
    }

    public Faults faults() {
        return faults;
    }

    /** How the rows and columns of a view lie on the card. */
    public Layout layout(int view) {
        return delivered.bundle().sheets().get(view).layout();
    }

    /** The largest difference between a distance that the user gave and the one that the pictures show. */
    public double distanceMissMm() {
        return IntStream.range(0, delivered.bundle().sheets().size())
                .mapToDouble(view -> Math.abs(delivered.bundle().distanceMissMm(delivered.values(), view)))
                .max()
                .orElse(0);
    }

    public Estimate tipOffsetMm() {
        Estimate solved =
                ensemble.estimate(delivered.values()[Terms.TIP_OFFSET_MM], values -> values[Terms.TIP_OFFSET_MM]);
        return solved.margin() < Calibration.ASSUMED_TIP_OFFSET_MM.margin()
                ? solved
                : Calibration.ASSUMED_TIP_OFFSET_MM;
    }

    /** The focal length, if the views determine it. */
    public Optional<Estimate> focalLengthPx() {
        return focalLengthPx(lens(), focalPx(delivered.values()));
    }

    /**
     * Some method's focal length, if the views determine it. Its margin holds both at the centre, and for the scale of that
     * method's whole corrected picture.
     */
    public Optional<Estimate> focalLengthPx(Lens lens, double claimed) {
        List<RawPoint> points = Samples.thin(
                delivered.bundle().sheets().stream()
                        .flatMap(sheet -> sheet.readings().stream())
                        .map(Reading::at)
                        .toList(),
                SCALE_POINTS);
        List<CorrectedPoint> corrected = points.stream().map(lens::correct).toList();
        double margin = Math.max(
                ensemble.estimate(claimed, this::focalPx).margin(),
                ensemble.estimate(
                                claimed,
                                values -> focalPx(values) * scale(new Camera(anchor, values), points, corrected))
                        .margin());
        return Optional.of(new Estimate(claimed, margin))
                .filter(focal -> showsFocalLength && margin <= WIDEST_FOCAL_MARGIN * claimed);
    }

    /** How much larger some corrected points are spread than a camera has them. Those near 90° count little. */
    private double scale(Camera camera, List<RawPoint> points, List<CorrectedPoint> corrected) {
        NormalEquations equations = new NormalEquations(3);
        for (int i = 0; i < points.size(); i++) {
            double[] ray = camera.direction(points.get(i));
            equations.add(
                    new double[] {anchor.unitPx() * ray[0], ray[2], 0},
                    corrected.get(i).x() * ray[2],
                    ray[2] * ray[2]);
            equations.add(
                    new double[] {anchor.unitPx() * ray[1], 0, ray[2]},
                    corrected.get(i).y() * ray[2],
                    ray[2] * ray[2]);
        }
        return equations.solve().map(fit -> fit[0]).orElse(1.0);
    }

    /** The angle between two raw points on opposite sides of the centre, by some method's lens and focal length. */
    public Estimate angleDeg(Lens lens, double focalPx, RawPoint one, RawPoint other) {
        double claimed = offAxisDeg(lens, focalPx, one) + offAxisDeg(lens, focalPx, other);
        return ensemble.estimate(claimed, values -> offAxisDeg(values, one) + offAxisDeg(values, other));
    }

    /** A fisheye can see past a right angle, where no corrected picture reaches but the division form still holds. */
    private static double offAxisDeg(Lens lens, double focalPx, RawPoint point) {
        RadialCurve curve = lens.curve();
        double radiusPx = lens.correct(point).radius();
        double rawPx = curve.rawRadius(radiusPx);
        if (curve.form() == RadialCurve.Form.DIVISION && rawPx > curve.limitPx()) {
            double[] terms = curve.coefficients();
            double depth = 1
                    + IntStream.range(0, terms.length)
                            .mapToDouble(i -> terms[i] * Math.pow(rawPx / curve.unitPx(), 2 * i + 2))
                            .sum();
            return Math.toDegrees(Math.atan2(rawPx, depth * focalPx));
        }
        return Math.toDegrees(Math.atan(radiusPx / focalPx));
    }

    /** How wrong some method's lens may be, given all that the views show. */
    public CorrectionError errorOf(Lens lens, Region gauge) {
        return new CorrectionError(ensemble, anchor, lens, gauge);
    }

    /** The 95% bound on the relative error of each of some lengths. Without a focal length, a common scale is left out. */
    public List<Double> sizeErrors(Lens lens, Optional<Estimate> focalLengthPx, List<Chord> chords) {
        double[] claimed = chords.stream()
                .mapToDouble(chord ->
                        chord.logLength(lens, focalLengthPx.map(Estimate::value).orElse(1.0)))
                .toArray();
        List<double[]> parts = ensemble.partsOf(values -> {
            Camera camera = new Camera(anchor, values);
            double focal = Math.exp(values[Terms.LOG_FOCAL]);
            double[] errors = new double[claimed.length];
            Arrays.setAll(errors, i -> chords.get(i).logLength(camera, focal) - claimed[i]);
            double common = focalLengthPx.isPresent()
                    ? 0
                    : Arrays.stream(errors).average().orElse(0);
            return Arrays.stream(errors).map(error -> error - common).toArray();
        });
        return IntStream.range(0, claimed.length)
                .mapToObj(i -> Math.min(
                        1,
                        1.96
                                * Math.sqrt(parts.stream()
                                        .mapToDouble(part -> part[i] * part[i])
                                        .sum())))
                .toList();
    }

    private double focalPx(double[] values) {
        return anchor.unitPx() * Math.exp(values[Terms.LOG_FOCAL]);
    }

    private double offAxisDeg(double[] values, RawPoint point) {
        double[] direction = new Camera(anchor, values).direction(point);
        return Math.toDegrees(
                Math.atan2(Math.hypot(direction[0], direction[1]), direction[2] * Math.exp(values[Terms.LOG_FOCAL])));
    }
}
