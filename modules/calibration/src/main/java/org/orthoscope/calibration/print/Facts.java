package org.orthoscope.calibration.print;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.Target;

/** A calibration's figures in words, the same on the command line, in the window and on the certificate. */
public final class Facts {
    private Facts() {}

    /** What a calibration is good for, in one sentence. Absent if it does not state that. */
    public static Optional<String> summary(Calibration calibration) {
        return calibration.evidence().stream()
                .flatMapToDouble(evidence -> evidence.quality().sizeError().stream())
                .mapToObj(share -> BigDecimal.valueOf(Math.max(0.1, 100 * share))
                        .setScale(share < 0.01 ? 1 : 0, RoundingMode.CEILING)
                        .stripTrailingZeros()
                        .toPlainString())
                .map(percent -> calibration.focalLengthPx().isPresent()
                        ? "Good to " + percent + "% of a size."
                        : "Good to " + percent + "% of a shape, but a size needs an object of known size in view.")
                .findFirst();
    }

    /** Each figure's name and its value, in the order in which to show them. */
    public static Map<String, String> of(Calibration calibration) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Frame size", calibration.frameSize() + " px");
        calibration.evidence().ifPresent(evidence -> facts.putAll(of(evidence)));
        facts.put(
                "Trusted area",
                say(
                        "%.0f%% of the view",
                        Math.floor(100
                                * calibration.trusted().area()
                                / calibration.field().area())));
        facts.put(
                "Focal length",
                calibration.focalLengthPx().map(focal -> focal.format(" px")).orElse("not determined by these views"));
        calibration.evidence().ifPresent(evidence -> {
            evidence.fieldOfViewDeg().ifPresent(angle -> facts.put("Field of view", angle.format("°") + " across"));
            facts.put(
                    "Lens behind tip",
                    calibration.tipOffsetMm().format(" mm")
                            + (calibration.tipOffsetMm().equals(Calibration.ASSUMED_TIP_OFFSET_MM)
                                    ? " (not measured)"
                                    : ""));
        });
        return facts;
    }

    /** What was measured, whether or not a calibration came of it. */
    public static Map<String, String> of(Evidence evidence) {
        Quality quality = evidence.quality();
        long views = evidence.observations().stream()
                .map(Observation::view)
                .distinct()
                .count();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Method", evidence.method().word());
        facts.put(
                "Points",
                say(
                        "%d %s in %d %s, pitch %s mm",
                        evidence.observations().size(),
                        evidence.target().pattern() == Target.Pattern.DOTS ? "dots" : "corners",
                        views,
                        views == 1 ? "view" : "views",
                        BigDecimal.valueOf(evidence.target().pitchMm())
                                .stripTrailingZeros()
                                .toPlainString()));
        facts.put("Coverage", say("%.0f%% of the view", Math.floor(100 * quality.coverage())));
        facts.put("Residual", say("%.3f px RMS, %.2f px at most", quality.rmsPx(), quality.maxPx()));
        facts.put("Left-out points", say("%.3f px RMS", quality.heldOutRmsPx()));
        facts.put(
                "Line straightness",
                say("%.2f px before, %.3f px after", quality.straightnessBeforePx(), quality.straightnessAfterPx()));
        facts.put("Uncertainty", say("up to %.2f px (95%%)", Math.ceil(100 * quality.boundPx()) / 100));
        quality.sizeError()
                .ifPresent(share -> facts.put(
                        "Error of a length",
                        say(
                                "up to %.1f%% (95%%), in the middle two thirds of the view",
                                Math.ceil(1000 * share) / 10)));
        facts.put("Tolerance", say("%.2f px for a pass", quality.tolerancePx()));
        return facts;
    }

    private static String say(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
