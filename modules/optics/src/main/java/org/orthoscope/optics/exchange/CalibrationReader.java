package org.orthoscope.optics.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RoundStop;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.UncertaintyMap;
import org.orthoscope.optics.Verdict;

/** Reads what {@link CalibrationWriter} lays out. Anything amiss is an {@link IllegalArgumentException} naming it. */
final class CalibrationReader {
    private CalibrationReader() {}

    static Calibration read(JsonNode root) {
        double[] sides = numbers(root.path("frameSize"), "frameSize", 2);
        require(sides[0] >= 2 && sides[1] >= 2 && sides[0] * sides[1] <= 1e8, "frameSize");
        FrameSize size = new FrameSize((int) sides[0], (int) sides[1]);
        return new Calibration(
                size,
                lens(root.path("lens")),
                region(root, "field"),
                region(root, "trusted"),
                optional(root, "focalLengthPx").map(CalibrationReader::estimate),
                choice(root, "verdict", Verdict.values()),
                list(root, "reasons", JsonNode::asText),
                optional(root, "evidence").map(node -> evidence(node, size)),
                optional(root, "stop").map(CalibrationReader::stop),
                statedBound(root),
                root.has("alternatives") ? list(root, "alternatives", CalibrationReader::lens) : List.of());
    }

    private static OptionalDouble statedBound(JsonNode root) {
        if (!root.hasNonNull("statedBoundPx")) {
            return OptionalDouble.empty();
        }
        double bound = number(root, "statedBoundPx");
        require(bound > 0, "statedBoundPx");
        return OptionalDouble.of(bound);
    }

    private static RoundStop stop(JsonNode node) {
        return new RoundStop(
                point(node.path("centre"), "centre"),
                number(node, "radiusPx"),
                number(node, "marginPx"),
                optional(node, "notch")
                        .map(notch -> new RoundStop.Notch(
                                number(notch, "angleDeg"), number(notch, "depth"), number(notch, "widthDeg"))));
    }

    private static Lens lens(JsonNode node) {
        double[] decentring = numbers(node.path("decentring"), "decentring", 2);
        JsonNode coefficients = node.path("coefficients");
        return new Lens(
                point(node.path("centre"), "centre"),
                number(node, "pixelAspect"),
                new Decentring(decentring[0], decentring[1]),
                new RadialCurve(
                        choice(node, "form", RadialCurve.Form.values()),
                        number(node, "unitPx"),
                        numbers(coefficients, "coefficients", coefficients.size()),
                        number(node, "limitPx")));
    }

    private static Evidence evidence(JsonNode node, FrameSize size) {
        JsonNode quality = node.path("quality");
        return new Evidence(
                choice(node, "method", Method.values()),
                new Target(choice(node, "pattern", Target.Pattern.values()), number(node, "pitchMm")),
                list(node, "observations", CalibrationReader::observation),
                new Quality(
                        number(quality, "rmsPx"),
                        number(quality, "maxPx"),
                        number(quality, "heldOutRmsPx"),
                        number(quality, "straightnessBeforePx"),
                        number(quality, "straightnessAfterPx"),
                        number(quality, "coverage"),
                        number(quality, "boundPx"),
                        number(quality, "tolerancePx"),
                        quality.has("sizeError")
                                ? OptionalDouble.of(number(quality, "sizeError"))
                                : OptionalDouble.empty()),
                new UncertaintyMap(size, list(node, "boundsPx", bound -> finite(bound, "boundsPx"))),
                optional(node, "fieldOfViewDeg").map(CalibrationReader::estimate),
                estimate(node.path("tipOffsetMm")));
    }

    private static Observation observation(JsonNode node) {
        double[] v = numbers(node, "observations", 7);
        return new Observation((int) v[0], (int) v[1], (int) v[2], new RawPoint(v[3], v[4]), new RawPoint(v[5], v[6]));
    }

    private static Estimate estimate(JsonNode node) {
        return new Estimate(
                number(node, "value"), node.has("margin") ? number(node, "margin") : Double.POSITIVE_INFINITY);
    }

    private static Region region(JsonNode parent, String name) {
        return Region.around(list(parent, name, corner -> point(corner, name)));
    }

    private static RawPoint point(JsonNode node, String name) {
        double[] xy = numbers(node, name, 2);
        return new RawPoint(xy[0], xy[1]);
    }

    private static Optional<JsonNode> optional(JsonNode parent, String name) {
        return parent.hasNonNull(name) ? Optional.of(parent.get(name)) : Optional.empty();
    }

    private static <T> List<T> list(JsonNode parent, String name, Function<JsonNode, T> element) {
        require(parent.path(name).isArray(), name);
        return parent.path(name).valueStream().map(element).toList();
    }

    private static <E extends Enum<E>> E choice(JsonNode parent, String name, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice ->
                        choice.name().equalsIgnoreCase(parent.path(name).asText()))
                .findFirst()
                .orElseThrow(() -> wrong(name));
    }

    private static double[] numbers(JsonNode node, String name, int count) {
        require(node.isArray() && node.size() == count, name);
        return node.valueStream().mapToDouble(element -> finite(element, name)).toArray();
    }

    private static double number(JsonNode parent, String name) {
        return finite(parent.path(name), name);
    }

    private static double finite(JsonNode node, String name) {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), name);
        return node.doubleValue();
    }

    private static void require(boolean sound, String name) {
        if (!sound) {
            throw wrong(name);
        }
    }

    private static IllegalArgumentException wrong(String name) {
        return new IllegalArgumentException("Its entry \"" + name + "\" is missing or wrong");
    }
}
