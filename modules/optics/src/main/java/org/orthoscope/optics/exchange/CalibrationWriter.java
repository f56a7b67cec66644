package org.orthoscope.optics.exchange;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RoundStop;

/** Lays a calibration out as JSON. Names are spelled out, so that renaming code cannot change the format. */
final class CalibrationWriter {
    private CalibrationWriter() {}

    static void write(Calibration calibration, ObjectNode root) {
        root.putArray("frameSize")
                .add(calibration.frameSize().width())
                .add(calibration.frameSize().height());
        root.put("verdict", calibration.verdict().word());
        calibration.reasons().forEach(root.putArray("reasons")::add);
        calibration.focalLengthPx().ifPresent(focal -> estimate(focal, root.putObject("focalLengthPx")));
        lens(calibration.lens(), root.putObject("lens"));
        region(calibration.field(), root.putArray("field"));
        region(calibration.trusted(), root.putArray("trusted"));
        calibration.evidence().ifPresent(evidence -> evidence(evidence, root.putObject("evidence")));
        calibration.stop().ifPresent(stop -> stop(stop, root.putObject("stop")));
        calibration.statedBoundPx().ifPresent(bound -> root.put("statedBoundPx", bound));
        calibration
                .alternatives()
                .forEach(lens ->
                        lens(lens, root.withArrayProperty("alternatives").addObject()));
    }

    private static void stop(RoundStop stop, ObjectNode node) {
        point(stop.centre(), node.putArray("centre"));
        node.put("radiusPx", stop.radiusPx()).put("marginPx", stop.marginPx());
        stop.notch()
                .ifPresent(notch -> node.putObject("notch")
                        .put("angleDeg", notch.angleDeg())
                        .put("depth", notch.depth())
                        .put("widthDeg", notch.widthDeg()));
    }

    private static void lens(Lens lens, ObjectNode node) {
        point(lens.centre(), node.putArray("centre"));
        node.put("pixelAspect", lens.pixelAspect());
        node.putArray("decentring")
                .add(lens.decentring().x())
                .add(lens.decentring().y());
        node.put("form", lens.curve().form().name().toLowerCase(Locale.ROOT));
        node.put("unitPx", lens.curve().unitPx());
        Arrays.stream(lens.curve().coefficients()).forEach(node.putArray("coefficients")::add);
        node.put("limitPx", lens.curve().limitPx());
    }

    private static void evidence(Evidence evidence, ObjectNode node) {
        node.put("method", evidence.method().word());
        node.put("pattern", evidence.target().pattern().word());
        node.put("pitchMm", evidence.target().pitchMm());
        evidence.fieldOfViewDeg().ifPresent(angle -> estimate(angle, node.putObject("fieldOfViewDeg")));
        estimate(evidence.tipOffsetMm(), node.putObject("tipOffsetMm"));
        Quality quality = evidence.quality();
        node.putObject("quality")
                .put("rmsPx", quality.rmsPx())
                .put("maxPx", quality.maxPx())
                .put("heldOutRmsPx", quality.heldOutRmsPx())
                .put("straightnessBeforePx", quality.straightnessBeforePx())
                .put("straightnessAfterPx", quality.straightnessAfterPx())
                .put("coverage", quality.coverage())
                .put("boundPx", quality.boundPx())
                .put("tolerancePx", quality.tolerancePx());
        quality.sizeError()
                .ifPresent(share -> node.withObjectProperty("quality").put("sizeError", share));
        evidence.uncertainty().boundsPx().forEach(node.putArray("boundsPx")::add);
        ArrayNode observations = node.putArray("observations");
        for (Observation observation : evidence.observations()) {
            ArrayNode entry = observations
                    .addArray()
                    .add(observation.view())
                    .add(observation.column())
                    .add(observation.row());
            point(observation.seen(), entry);
            point(observation.expected(), entry);
        }
    }

    private static void estimate(Estimate estimate, ObjectNode node) {
        node.put("value", estimate.value());
        if (Double.isFinite(estimate.margin())) {
            node.put("margin", estimate.margin());
        }
    }

    private static void region(Region region, ArrayNode node) {
        region.corners().forEach(corner -> point(corner, node.addArray()));
    }

    private static void point(RawPoint point, ArrayNode node) {
        node.add(point.x()).add(point.y());
    }
}
