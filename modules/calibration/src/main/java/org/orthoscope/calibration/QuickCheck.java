package org.orthoscope.calibration;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Verdict;

/**
 * Whether a calibration still holds, judged by calibrating afresh from new views and comparing the two.
 *
 * <p>That no difference shows proves little, since poor views show none. So a calibration holds only if the same views would have
 * caught a slight zoom. Until then the finding is unclear, and more views will settle it.
 *
 * @param differencePx the largest difference between the two corrections where both are trusted, if they were compared
 * @param message for the user: the finding, and what to do
 */
public record QuickCheck(Finding finding, Optional<Estimate> differencePx, String message) {
    /** The share of the calibrated area that the new views must show for the check to vouch for it. */
    private static final double LEAST_OVERLAP = 0.5;

    /** The zoom that must not go unnoticed. */
    private static final double ZOOM = 0.03;

    /** A difference is real at this many 95% margins. It is over 1 since the check is repeated with each view. */
    private static final double SURE = 1.3;

    /** A change of the focal length that matters to no measurement. */
    private static final double NEGLIGIBLE_SHARE = 0.005;

    private static final int POINTS = 100;

    /** What the check shows. */
    public enum Finding {
        HOLDS,
        /** The lens has drifted, or it is another scope or another setting. */
        CHANGED,
        /** The new views are not good enough to tell. */
        UNCLEAR;

        /** The word used on the command line. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Checks a calibration against views of the target that it was made with, or of any other. Refuses a view of another size. */
    public static QuickCheck of(Calibration stored, List<View> views, Progress progress) throws UnusableInput {
        Target own = stored.evidence().map(Evidence::target).orElse(Target.dots(1));
        return of(
                stored,
                own,
                views.stream().map(view -> View.of(view.name(), view.picture())).toList(),
                progress);
    }

    /** Checks a calibration. Refuses a view of another size. */
    public static QuickCheck of(Calibration stored, Target target, List<View> views, Progress progress)
            throws UnusableInput {
        for (View view : views) {
            stored.requireSize(view.picture().size(), view.name());
        }
        Outcome outcome = new Calibrator(target, Method.BEST).calibrate(views, progress);
        return outcome.usable()
                .map(fresh -> compare(stored, fresh))
                .orElseGet(() -> new QuickCheck(
                        Finding.UNCLEAR,
                        Optional.empty(),
                        "The check cannot tell yet. " + outcome.reasons().get(0)));
    }

    private static QuickCheck compare(Calibration stored, Calibration fresh) {
        Region calibrated = stored.trusted().isEmpty() ? stored.field() : stored.trusted();
        Region shared = calibrated.intersect(fresh.trusted());
        if (shared.area() < LEAST_OVERLAP / 2 * calibrated.area()) {
            return tooLittle();
        }
        Optional<Estimate> difference = Optional.of(new Estimate(
                Discrepancy.largestPx(fresh.lens(), stored.lens()::correct, shared),
                fresh.evidence().orElseThrow().quality().boundPx()));
        if (excess(stored, fresh, shared, 1) > 1) {
            return new QuickCheck(
                    Finding.CHANGED,
                    difference,
                    "The calibration no longer holds. Check that this is the right scope and zoom, then calibrate again. "
                            + figures(stored, fresh, difference.get()));
        }
        if (shared.area() < LEAST_OVERLAP * calibrated.area()) {
            return tooLittle();
        }
        // A calibration that admitted to a wide margin is held to that.
        double zoom = Math.max(
                ZOOM,
                2.5
                        * stored.focalLengthPx()
                                .filter(focal -> Double.isFinite(focal.margin()))
                                .map(focal -> focal.margin() / focal.value())
                                .orElse(0.0));
        if (Math.min(excess(stored, fresh, shared, 1 + zoom), excess(stored, fresh, shared, 1 - zoom)) <= 1) {
            String remedy = fresh.verdict() == Verdict.WARN
                    ? fresh.reasons().get(0)
                    : "Add a view with the target tilted another way.";
            return new QuickCheck(Finding.UNCLEAR, difference, "The check cannot tell yet. " + remedy);
        }
        return new QuickCheck(
                Finding.HOLDS,
                difference,
                Advice.say(
                        "The calibration still holds: a zoom of %.0f%% would have shown. %s",
                        Math.ceil(100 * zoom - 1e-9), figures(stored, fresh, difference.get())));
    }

    private static QuickCheck tooLittle() {
        return new QuickCheck(
                Finding.UNCLEAR,
                Optional.empty(),
                "The check cannot tell yet. Fill the view with the target: it covers too little of the calibrated area.");
    }

    /** How much the fresh calibration differs from the stored one with a zoom, over what their uncertainties allow. */
    private static double excess(Calibration stored, Calibration fresh, Region shared, double zoom) {
        RawPoint centre = stored.lens().centre();
        List<RawPoint> points = Stream.concat(shared.sample(POINTS).stream(), shared.corners().stream())
                .toList();
        List<Double> differences = Discrepancy.atEach(
                fresh.lens(),
                raw -> stored.lens().correct(centre.plus((raw.x() - centre.x()) / zoom, (raw.y() - centre.y()) / zoom)),
                shared,
                points);
        double boundPx =
                Samples.quantile(points, point -> Math.hypot(boundPx(stored, point), boundPx(fresh, point)), 1);
        double shape = Collections.max(differences)
                / (SURE * boundPx + Tolerances.of(fresh.field()).negligiblePx());
        // Through a lens with little distortion, a zoom shows in nothing but the focal length.
        double focal = stored.focalLengthPx()
                .flatMap(old -> fresh.focalLengthPx()
                        .map(now -> Math.abs(now.value() - zoom * old.value())
                                / Math.hypot(
                                        NEGLIGIBLE_SHARE * old.value(),
                                        SURE
                                                * Math.hypot(
                                                        now.margin(),
                                                        Double.isFinite(old.margin())
                                                                ? old.margin()
                                                                : 0.01 * old.value()))))
                .orElse(0.0);
        return Math.max(shape, focal);
    }

    private static double boundPx(Calibration calibration, RawPoint point) {
        return calibration
                .evidence()
                .map(evidence -> evidence.uncertainty().boundPxAt(point))
                .orElse(0.0);
    }

    private static String figures(Calibration stored, Calibration fresh, Estimate differencePx) {
        return "The correction differs by " + differencePx.format(" px")
                + stored.focalLengthPx()
                        .flatMap(old -> fresh.focalLengthPx()
                                .map(now -> ", and the focal length by "
                                        + new Estimate(
                                                        100 * (now.value() / old.value() - 1),
                                                        100 * now.margin() / old.value())
                                                .format("%")))
                        .orElse("")
                + ".";
    }
}
