package org.orthoscope.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.calibration.fit.Faults;
import org.orthoscope.calibration.grid.Marking;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.Verdict;

/**
 * Gives the verdict. A calibration fails if its pictures break what the fit assumes. Otherwise it is judged by what its error
 * does to a measurement, and a fault is mentioned only if that is too much.
 */
final class Judge {
    private final Findings findings;
    private final Tolerances limits;
    private final Advice advice;
    private final Faults faults;
    private final List<Double> blursPx;
    private final String marks;
    private final List<String> failures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Judge(Findings findings, Answer answer, Faults faults) {
        this.findings = findings;
        this.faults = faults;
        limits = Tolerances.of(findings.field());
        marks = findings.marking() == Marking.CORNERS ? "corners" : "dots";
        blursPx = answer.views().stream()
                .map(view -> Samples.median(view, Reading::blurPx))
                .toList();
        advice = new Advice(
                findings.found().stream().map(found -> found.view().name()).toList(), faults, blursPx, limits);
    }

    void points(int count, double coverage, double outlierShare) {
        failIf(
                count < Tolerances.FEWEST_POINTS,
                "Use a finer target, or move back: only %d %s can be measured.",
                count,
                marks);
        failIf(
                coverage < Tolerances.LEAST_COVERAGE,
                "Move closer, or add views near the edge: the %s cover only %.0f%% of the view.",
                marks,
                Math.floor(100 * coverage));
        failIf(
                outlierShare > Tolerances.GREATEST_OUTLIER_SHARE,
                "Clean the lens and the target: %.0f%% of the %s are out of place.",
                100 * outlierShare,
                marks);
    }

    void focus() {
        if (Samples.median(blursPx, Double::doubleValue) > limits.greatestBlurPx()) {
            advice.blur().ifPresent(failures::add);
        }
    }

    /** Views that are tilted different ways tell a slight bend from the lens. One view does not. */
    void flatness() {
        double bendDeg = Samples.median(faults.bendDeg(), Double::doubleValue);
        boolean plainlyBent = bendDeg > Tolerances.GOOD_BEND_DEG && faults.flatRmsPx() > 2 * faults.modelledRmsPx();
        boolean spoilt = blursPx.size() == 1
                ? faults.flatRmsPx() > (plainlyBent ? limits.negligiblePx() : limits.greatestRmsPx())
                : faults.modelledRmsPx() > limits.greatestRmsPx() || faults.flatRmsPx() > 3 * limits.greatestRmsPx();
        if (spoilt || (plainlyBent && bendDeg > Tolerances.GREATEST_BEND_DEG)) {
            failures.add(advice.bend()
                    .orElse(Advice.say(
                            "Check that the target is flat, hold still, and use pictures from one scope: the %s miss their places by %.2f px (RMS).",
                            marks, faults.flatRmsPx())));
        }
    }

    void distances(double missMm) {
        failIf(
                missMm > Tolerances.GREATEST_DISTANCE_MISS_MM,
                "Check the distance and the pitch that you gave: the pictures show a distance at least %.1f mm different.",
                missMm);
    }

    void accuracy(Method method, Appraisal appraisal, Quality quality, boolean hasFocalLength) {
        boolean shapesOff = quality.boundPx() > limits.goodBoundPx()
                || appraisal.sizeError(Optional.empty()) > Tolerances.GOOD_SIZE_ERROR;
        if (!failures.isEmpty()
                || (!shapesOff && hasFocalLength && quality.sizeError().orElseThrow() <= Tolerances.GOOD_SIZE_ERROR)) {
            return;
        }
        List<String> causes = new ArrayList<>();
        if (shapesOff && method != Method.BEST) {
            causes.add(
                    "Use the method \"best\", or hold the target square to the lens: this method cannot follow these pictures.");
        }
        advice.tilt().ifPresent(causes::add);
        if (shapesOff) {
            Advice.coverage(new Coverage(findings.field(), appraisal.spanned())).ifPresent(causes::add);
        }
        Stream.of(advice.bend(), advice.motion(), advice.blur())
                .flatMap(Optional::stream)
                .forEach(causes::add);
        if (causes.isEmpty()) {
            causes.add(advice.more());
        }
        (appraisal.trustedShare() < 0.5 ? failures : warnings).addAll(causes);
    }

    Verdict verdict() {
        return !failures.isEmpty() ? Verdict.FAIL : !warnings.isEmpty() ? Verdict.WARN : Verdict.PASS;
    }

    /** The gravest first. Pictures that were not used come last, and change no verdict. */
    List<String> reasons() {
        List<String> repeats = findings.repeats();
        return Stream.of(
                        failures.stream(),
                        warnings.stream(),
                        findings.refusals().stream().map(reason -> reason + " That picture was left out."),
                        repeats.stream()
                                .limit(1)
                                .map(first -> "Views that show the target held the same way count once, so " + first
                                        + (repeats.size() == 1 ? " was" : " and " + (repeats.size() - 1) + " more were")
                                        + " left out."))
                .flatMap(reasons -> reasons)
                .distinct()
                .toList();
    }

    private void failIf(boolean fails, String format, Object... values) {
        if (fails) {
            failures.add(Advice.say(format, values));
        }
    }
}
