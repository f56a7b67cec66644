package org.orthoscope.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;

/**
 * Whether a calibration still holds, judged by calibrating afresh from a new view and comparing the two.
 *
 * @param differencePx the largest difference between the two corrections where both are trusted, if they were compared
 * @param message for the user: the finding, and what to do
 */
public record QuickCheck(Finding finding, Optional<Estimate> differencePx, String message) {
    /** The share of the calibrated area that the new view must show for the check to vouch for it. */
    private static final double LEAST_OVERLAP = 0.5;

    /** What the check shows. */
    public enum Finding {
        HOLDS,
        /** The lens has drifted, or it is another scope or another setting. */
        CHANGED,
        /** The new view is not good enough to tell. */
        UNCLEAR;

        /** The word used on the command line. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Checks a calibration. Refuses a view of another size. */
    public static QuickCheck of(Calibration stored, Target target, List<View> views, Progress progress)
            throws UnusableInput {
        for (View view : views) {
            stored.requireSize(view.picture().size(), view.name());
        }
        Outcome outcome = new Calibrator(target, Method.BEST).calibrate(views, progress);
        if (outcome instanceof Outcome.Usable usable) {
            return compare(stored, usable.calibration());
        }
        return new QuickCheck(
                Finding.UNCLEAR,
                Optional.empty(),
                "The check could not be made. " + outcome.reasons().get(0));
    }

    private static QuickCheck compare(Calibration stored, Calibration fresh) {
        Region calibrated = stored.trusted().isEmpty() ? stored.field() : stored.trusted();
        Region shared = calibrated.intersect(fresh.trusted());
        if (shared.area() < LEAST_OVERLAP * calibrated.area()) {
            return new QuickCheck(
                    Finding.UNCLEAR,
                    Optional.empty(),
                    "The check could not be made. Fill the view with the target: it covers too little of the calibrated area.");
        }
        double tolerancePx = Tolerances.of(fresh.field()).passPx();
        Estimate difference = new Estimate(
                Discrepancy.largestPx(fresh.lens(), stored.lens()::correct, shared),
                fresh.evidence().orElseThrow().quality().boundPx());
        // A calibration that admitted to a wide bound is held to that, not to the tolerance of a pass.
        double allowedPx = Math.max(
                tolerancePx,
                stored.evidence().map(evidence -> evidence.quality().boundPx()).orElse(0.0));
        String figures = String.format(
                Locale.ROOT,
                "The correction differs by %s, and %.2f px is allowed.",
                difference.format(" px"),
                allowedPx);
        String changed =
                "The calibration no longer holds. Check that this is the right scope and zoom, then calibrate again. ";
        if (difference.value() - difference.margin() > allowedPx) {
            return new QuickCheck(Finding.CHANGED, Optional.of(difference), changed + figures);
        }
        if (focalLengthChanged(stored, fresh)) {
            return new QuickCheck(Finding.CHANGED, Optional.of(difference), changed + "The focal length has changed.");
        }
        if (difference.value() + difference.margin() > allowedPx) {
            return new QuickCheck(
                    Finding.UNCLEAR,
                    Optional.of(difference),
                    "The check is too close to call. Try again with a flat target that fills the view, tilted a little. "
                            + figures);
        }
        return new QuickCheck(Finding.HOLDS, Optional.of(difference), "The calibration still holds. " + figures);
    }

    /** Through a lens with little distortion, a zoom shows in nothing else. */
    private static boolean focalLengthChanged(Calibration stored, Calibration fresh) {
        return stored.focalLengthPx()
                .flatMap(old -> fresh.focalLengthPx()
                        .map(now -> Math.abs(now.value() - old.value())
                                > 0.01 * old.value()
                                        + now.margin()
                                        + (Double.isFinite(old.margin()) ? old.margin() : 0)))
                .orElse(false);
    }
}
