package org.orthoscope.calibration;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.calibration.fit.Faults;
import org.orthoscope.calibration.fit.OddView;

/** Says what most limits a calibration, in which picture, and what to do about it. */
final class Advice {
    private static final double GOOD_TILT_DEG = 15;

    private final List<String> names;
    private final Faults faults;
    private final List<Double> blursPx;
    private final Tolerances limits;

    /** The names and the blurs are those of the views that were fitted. */
    Advice(List<String> names, Faults faults, List<Double> blursPx, Tolerances limits) {
        this.names = names;
        this.faults = faults;
        this.blursPx = blursPx;
        this.limits = limits;
    }

    static String on(OddView odd, String name) {
        return switch (odd.cause()) {
            case BENT_CARD -> "Fix the target to something flat and stiff: it is bent in " + name + ".";
            case MOVING_HAND -> "Hold still: the scope moved while " + name + " was taken.";
            case UNKNOWN ->
                say(
                        "Keep the target flat, and the zoom and the focus as they are: %s misses the lens of the other pictures by %.1f px (RMS).",
                        name, odd.rmsPx());
        };
    }

    Optional<String> bend() {
        return worst(
                faults.bendDeg(),
                Tolerances.GOOD_BEND_DEG,
                "Fix the target to something flat and stiff: it looks bent by about %.0f° in %s.");
    }

    Optional<String> motion() {
        return worst(
                faults.motionPx(),
                2 * limits.negligiblePx(),
                "Hold still: the picture moved by about %.0f px while %s was taken.");
    }

    Optional<String> blur() {
        return worst(
                blursPx,
                limits.goodBlurPx(),
                "Wipe the lens, hold still or move back into focus: the picture is blurred by about %.1f px in %s.");
    }

    /** Tilts are what determines the focal length. */
    Optional<String> tilt() {
        if (names.size() == 1) {
            return Optional.of("Add views with the target tilted different ways: one view leaves too much open.");
        }
        if (faults.tiltDeg().get(0) < GOOD_TILT_DEG) {
            return Optional.of(
                    "Add views with the target tilted by about 30°: it nearly faces the lens in all of these.");
        }
        return Optional.of("Add a view with the target tilted about another axis: in these it turns about only one.")
                .filter(any -> faults.tiltDeg().get(1) < GOOD_TILT_DEG);
    }

    static Optional<String> coverage(Coverage coverage) {
        List<Coverage.Part> missing = coverage.missing();
        return missing.stream()
                .findFirst()
                .map(part -> missing.size() > 4
                        ? "Move closer, or add views near the edge: the target was seen only in part of the view."
                        : "Add a view with the target at the " + part.name() + ": it was not seen there.");
    }

    /** For when no one fault stands out. */
    String more() {
        return say(
                "Add views from closer up, or use a truer target: its points miss their places by %.2f px (RMS), and %d views do not even that out.",
                faults.flatRmsPx(), names.size());
    }

    private Optional<String> worst(List<Double> each, double good, String format) {
        double worst = Collections.max(each);
        return Optional.of(say(format, worst, names.get(each.indexOf(worst)))).filter(any -> worst > good);
    }

    static String say(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
