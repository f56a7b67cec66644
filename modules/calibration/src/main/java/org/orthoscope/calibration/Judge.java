package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Verdict;

/** Gathers what is wrong with a calibration, each fault with its remedy, and gives the verdict. */
final class Judge {
    private final Tolerances limits;
    private final String marks;
    private final List<String> failures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Judge(Tolerances limits, Target.Pattern pattern) {
        this.limits = limits;
        marks = pattern == Target.Pattern.DOTS ? "dots" : "corners";
    }

    void leftOut(String reason) {
        warnings.add(reason + " That picture was left out.");
    }

    void points(int count, double coverage, double outlierShare) {
        if (count < Tolerances.FEWEST_POINTS) {
            failures.add(say("Use a finer target, or move back: only %d %s can be measured.", count, marks));
        }
        grade(
                coverage < Tolerances.GOOD_COVERAGE,
                coverage < Tolerances.LEAST_COVERAGE,
                say(
                        "Move closer, or add views near the edge: the %s cover only %.0f%% of the view.",
                        marks, Math.floor(100 * coverage)));
        if (outlierShare > Tolerances.GREATEST_OUTLIER_SHARE) {
            failures.add(say(
                    "Clean the lens and the target: %.0f%% of the %s are out of place.", 100 * outlierShare, marks));
        }
    }

    void focus(double blurPx) {
        grade(
                blurPx > limits.goodBlurPx(),
                blurPx > limits.greatestBlurPx(),
                say(
                        "Wipe the lens, hold still or move back into focus: the picture is blurred by about %.1f px.",
                        blurPx));
    }

    /** @param bentRmsPx what is left of the residual if the card may be bent */
    void flatness(double bendDeg, double rmsPx, double bentRmsPx) {
        if (bendDeg > Tolerances.GOOD_BEND_DEG) {
            boolean plainlyBent = rmsPx > 2 * bentRmsPx;
            grade(
                    true,
                    plainlyBent
                            ? rmsPx > limits.passPx() || bendDeg > Tolerances.GREATEST_BEND_DEG
                            : rmsPx > limits.greatestRmsPx(),
                    say("Fix the target to something flat and stiff: it looks bent by about %.0f°.", bendDeg));
        } else {
            grade(
                    rmsPx > limits.goodRmsPx(),
                    rmsPx > limits.greatestRmsPx(),
                    say(
                            "Check that the target is flat and its grid square, and hold still: the %s miss their places by %.2f px (RMS).",
                            marks, rmsPx));
        }
    }

    void distances(double missMm) {
        if (missMm > Tolerances.GREATEST_DISTANCE_MISS_MM) {
            failures.add(say(
                    "Check the distance and the pitch that you gave: the pictures show a distance at least %.1f mm different.",
                    missMm));
        }
    }

    /** @param trustedShare the share of the area that the points span in which the correction can be trusted */
    void certainty(Method method, double boundPx, double trustedShare) {
        String remedy = method == Method.BEST
                ? "Add views with the target tilted different ways"
                : "Use the method \"best\", or hold the target square to the lens";
        if (trustedShare < 0.5) {
            failures.add(remedy + ": these pictures leave the correction undetermined.");
        } else if (boundPx > limits.goodBoundPx()) {
            warnings.add(say(
                    "%s: the correction may be off by %.2f px, and a pass needs a bound under %.2f px.",
                    remedy, boundPx, limits.goodBoundPx()));
        }
    }

    Verdict verdict() {
        return !failures.isEmpty() ? Verdict.FAIL : !warnings.isEmpty() ? Verdict.WARN : Verdict.PASS;
    }

    /** The gravest first. */
    List<String> reasons() {
        return Stream.concat(failures.stream(), warnings.stream()).toList();
    }

    private void grade(boolean warns, boolean fails, String reason) {
        if (fails) {
            failures.add(reason);
        } else if (warns) {
            warnings.add(reason);
        }
    }

    private static String say(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
