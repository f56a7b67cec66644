package org.orthoscope.registry;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Region;

/**
 * How two calibrations of one frame size differ.
 *
 * @param largestPx the largest difference between their corrections, in raw pixels, where both are trusted
 * @param explainedPx how much of that their own 95% bounds could explain; absent if one has no bound
 * @param centreShiftPx how far the distortion centre has moved
 * @param focalChange the relative change in focal length, which {@code largestPx} leaves out but which changes every
 *     measurement from a distance; absent unless both have one
 */
public record Comparison(
        double largestPx, OptionalDouble explainedPx, double centreShiftPx, Optional<Estimate> focalChange) {
    public static Comparison of(Calibration first, Calibration second) throws UnusableInput {
        if (!first.frameSize().equals(second.frameSize())) {
            throw new UnusableInput("One calibration is for " + first.frameSize() + " and the other for "
                    + second.frameSize() + ". Choose two of the same frame size.");
        }
        Region shared = first.trusted().intersect(second.trusted());
        if (shared.isEmpty()) {
            throw new UnusableInput("The two calibrations have no trusted area in common. Choose another pair.");
        }
        double bounds = Math.hypot(boundPx(first), boundPx(second));
        return new Comparison(
                Discrepancy.largestPx(first.lens(), second.lens()::correct, shared),
                Double.isFinite(bounds) ? OptionalDouble.of(bounds) : OptionalDouble.empty(),
                first.lens().centre().distanceTo(second.lens().centre()),
                first.focalLengthPx().flatMap(before -> second.focalLengthPx().map(after -> change(before, after))));
    }

    /** One sentence on whether the optics have changed. */
    public String conclusion() {
        boolean shape = largestPx > explainedPx.orElse(Double.POSITIVE_INFINITY);
        boolean scale = focalChange
                .filter(change -> Math.abs(change.value()) > change.margin())
                .isPresent();
        if (shape || scale) {
            return "They differ by more than their uncertainty. The optics or the settings may have changed.";
        }
        return explainedPx.isPresent()
                ? "They agree within their uncertainty."
                : "One of them states no uncertainty, so the difference cannot be judged.";
    }

    /** The figures, as names with their values in words. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Largest difference", pixels(largestPx));
        facts.put("Their uncertainty", explainedPx.isPresent() ? pixels(explainedPx.getAsDouble()) : "unknown");
        facts.put("Centre moved by", pixels(centreShiftPx));
        facts.put(
                "Focal length change",
                focalChange
                        .map(change -> new Estimate(100 * change.value(), 100 * change.margin()).format("%"))
                        .orElse("unknown"));
        return facts;
    }

    private static String pixels(double value) {
        return String.format(Locale.ROOT, "%.2f px", value);
    }

    private static double boundPx(Calibration calibration) {
        return calibration
                .evidence()
                .map(evidence -> evidence.quality().boundPx())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Estimate change(Estimate before, Estimate after) {
        return new Estimate(
                after.value() / before.value() - 1, Math.hypot(before.margin(), after.margin()) / before.value());
    }
}
