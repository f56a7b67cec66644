package org.orthoscope.calibration.fit;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * The lens, the focal length and the poses of a flat card that best fit all views.
 *
 * <ol>
 *   <li>Fit with every {@link Freedom}. What is left over is the noise.
 *   <li>Take the card as flat, and drop each other freedom that the evidence does not support.
 *   <li>Keep all these solutions as an {@link Ensemble}, which gives the uncertainty.
 * </ol>
 *
 * <p>The lens that is delivered always assumes a flat card, because one picture can hardly tell a bent card from
 * a different lens. If the card looks bent, that shows in the uncertainty and in the verdict instead.
 */
public final class BestFit {
    private static final List<Freedom> DOUBTFUL =
            List.of(Freedom.WAVY_CURVE, Freedom.DECENTRING, Freedom.PIXEL_ASPECT, Freedom.STRETCHED_PRINT);
    /** A focal length with a wider margin than this share of it counts as not determined. */
    private static final double WIDEST_FOCAL_MARGIN = 0.05;

    private final Map<Solution, Double> logEvidence = new LinkedHashMap<>();
    private final Set<Freedom> freedoms = EnumSet.copyOf(DOUBTFUL);
    private final Solution flat;
    private final Solution bent;
    private final Ensemble ensemble;

    public BestFit(Alignment alignment, Progress progress) {
        progress.step("Solving the lens and the poses", 0);
        Solution start = alignment
                .solution()
                .bundle()
                .solve(
                        Placement.POSE,
                        Set.of(Freedom.PIXEL_ASPECT),
                        Starts.poses(alignment.solution()),
                        Alignment.ITERATIONS);
        Solution freest = start.bundle()
                .solve(Placement.POSE, EnumSet.allOf(Freedom.class), start.values(), Alignment.ITERATIONS);
        Bundle bundle = Noise.calibrated(freest);
        Solution chosen = weigh(bundle, freedoms, start);
        for (Freedom doubtful : DOUBTFUL) {
            progress.step("Solving the lens and the poses", (DOUBTFUL.indexOf(doubtful) + 1.0) / (DOUBTFUL.size() + 1));
            freedoms.remove(doubtful);
            Solution simpler = weigh(bundle, freedoms, start);
            if (evidenceOf(simpler) >= evidenceOf(chosen)) {
                chosen = simpler;
            } else {
                freedoms.add(doubtful);
            }
        }
        flat = chosen;
        Set<Freedom> withCard = EnumSet.of(Freedom.BENT_CARD);
        withCard.addAll(freedoms);
        bent = weigh(bundle, withCard, flat);
        ensemble = new Ensemble(logEvidence);
    }

    private Solution weigh(Bundle bundle, Set<Freedom> allowed, Solution start) {
        Solution solution = bundle.solve(Placement.POSE, allowed, start.values(), Alignment.ITERATIONS);
        logEvidence.put(solution, solution.logEvidence());
        return solution;
    }

    private double evidenceOf(Solution solution) {
        return logEvidence.getOrDefault(solution, Double.NEGATIVE_INFINITY);
    }

    /** Whether the readings determine a lens at all. If not, nothing else may be asked. */
    public boolean isDetermined() {
        return ensemble.isDetermined();
    }

    public Lens lens() {
        return flat.lens();
    }

    /** The lens that the same assumptions give when only some of the readings count. */
    public Lens lensFrom(Predicate<Reading> counts) {
        List<Sheet> sheets =
                flat.bundle().sheets().stream().map(sheet -> sheet.only(counts)).toList();
        return flat.bundle()
                .with(sheets)
                .solve(Placement.POSE, freedoms, flat.values(), 3)
                .lens();
    }

    /** The RMS residual of the poses. It exceeds that of free perspectives if the grid is not square. */
    public double rmsPx() {
        return flat.rmsPx();
    }

    /** The RMS residual if the card may be bent. */
    public double bentRmsPx() {
        return bent.rmsPx();
    }

    /** The angle through which the card turns from edge to edge in the median view; 0 if it may well be flat. */
    public double bendDeg() {
        if (evidenceOf(bent) < evidenceOf(flat) + 5) {
            return 0;
        }
        double[] values = bent.values();
        return Samples.median(
                IntStream.range(0, bent.bundle().sheets().size()).boxed().toList(), view -> {
                    int at = Terms.ofView(view) + Placement.BEND;
                    double curvature =
                            new Jacobian(2 * values[at], values[at + 1], values[at + 1], 2 * values[at + 2]).longest();
                    // A square of RMS radius 1 has sides of √6.
                    return Math.toDegrees(curvature * Math.sqrt(6));
                });
    }

    /** The largest difference between a distance that the user gave and the one that the pictures show. */
    public double distanceMissMm() {
        return IntStream.range(0, flat.bundle().sheets().size())
                .mapToDouble(view -> Math.abs(flat.bundle().distanceMissMm(flat.values(), view)))
                .max()
                .orElse(0);
    }

    public Estimate tipOffsetMm() {
        Estimate solved = ensemble.estimate(flat.values()[Terms.TIP_OFFSET_MM], values -> values[Terms.TIP_OFFSET_MM]);
        return solved.margin() < Calibration.ASSUMED_TIP_OFFSET_MM.margin()
                ? solved
                : Calibration.ASSUMED_TIP_OFFSET_MM;
    }

    /** The focal length, if the views determine it. */
    public Optional<Estimate> focalLengthPx() {
        return focalLengthPx(focalPx(flat.values()));
    }

    /** Some method's focal length with its margin, if the views determine it. */
    public Optional<Estimate> focalLengthPx(double claimed) {
        return Optional.of(ensemble.estimate(claimed, this::focalPx))
                .filter(focal -> focal.margin() <= WIDEST_FOCAL_MARGIN * claimed);
    }

    /** The angle between two raw points on opposite sides of the centre, by some method's lens and focal length. */
    public Estimate angleDeg(Lens lens, double focalPx, RawPoint one, RawPoint other) {
        double claimed = Math.atan(lens.correct(one).radius() / focalPx)
                + Math.atan(lens.correct(other).radius() / focalPx);
        return ensemble.estimate(
                Math.toDegrees(claimed), values -> offAxisDeg(values, one) + offAxisDeg(values, other));
    }

    /** How wrong some method's lens may be, given all that the views show. */
    public CorrectionError errorOf(Lens lens, Region gauge) {
        return new CorrectionError(ensemble, flat.bundle().anchor(), lens, gauge);
    }

    private double focalPx(double[] values) {
        return flat.bundle().anchor().unitPx() * Math.exp(values[Terms.LOG_FOCAL]);
    }

    private double offAxisDeg(double[] values, RawPoint point) {
        double[] direction = new Camera(flat.bundle().anchor(), values).direction(point);
        return Math.toDegrees(
                Math.atan2(Math.hypot(direction[0], direction[1]), direction[2] * Math.exp(values[Terms.LOG_FOCAL])));
    }
}
