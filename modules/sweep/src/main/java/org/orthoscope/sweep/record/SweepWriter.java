package org.orthoscope.sweep.record;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.orthoscope.measurement.Interval;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.Viewpoint;

/** Writes the "sweep" object of a measurement's JSON. docs/sweep.md describes it. */
final class SweepWriter {
    private SweepWriter() {}

    static String write(StoredSweep stored) {
        SweepStudy study = stored.study();
        ObjectNode root = new ObjectMapper().createObjectNode().put("keyView", stored.keyView());
        // The registry keeps a measurement with whatever a whole number named "frame" stands for.
        stored.video()
                .ifPresent(video -> root.putObject("video")
                        .put("frame", video.recording())
                        .put("startMicros", video.start().toNanos() / 1000));
        ArrayNode path = root.putArray("path");
        for (Viewpoint view : study.outcome().path()) {
            ObjectNode node = path.addObject().put("seconds", view.seconds());
            view.pose()
                    .ifPresent(pose ->
                            points(List.of(pose.positionMm(), pose.forward(), pose.up()), node.putArray("pose")));
        }
        if (study.outcome() instanceof SweptAirway airway) {
            airway(airway, root.putObject("airway"));
        } else {
            breath((MovingWall) study.outcome(), root.putArray("breath"));
        }
        study.choice().ifPresent(choice -> choice(choice, root.putObject("choice")));
        study.scale()
                .ifPresent(scale ->
                        estimate(scale.mmPerUnit(), root.putObject("mmPerUnit").put("basis", scale.basis())));
        ArrayNode spans = root.putArray("spans");
        for (Span span : study.spans()) {
            ArrayNode ends = spans.addArray();
            List.of(span.from(), span.to())
                    .forEach(end -> ends.addArray().add(end.x()).add(end.y()).add(end.z()));
        }
        stored.wall().ifPresent(wall -> root.put("wallPng", png(wall)));
        return root.toString();
    }

    private static void airway(SweptAirway airway, ObjectNode node) {
        node.put("pathShare", airway.pathShare())
                .put("focalShare", airway.focalShare())
                .put("rimUnmeasured", airway.rimUnmeasured());
        estimate(airway.travel(), node.putObject("travel"));
        choice(airway.proposed(), node.putObject("proposed"));
        ArrayNode sections = node.putArray("sections");
        for (CrossSection section : airway.sections()) {
            ObjectNode ring = sections.addObject()
                    .put("along", section.along())
                    .put("passed", section.passed())
                    .put(
                            "seen",
                            section.seen().stream()
                                    .map(seen -> seen ? "1" : "0")
                                    .collect(Collectors.joining()));
            points(List.of(section.centre()), ring.putArray("centre"));
            points(section.wall(), ring.putArray("wall"));
            section.size()
                    .ifPresent(size -> ring.putObject("size")
                            .put("area", size.area())
                            .put("smallest", size.smallestDiameter())
                            .put("largest", size.largestDiameter())
                            .put("areaShare", size.areaShare()));
        }
    }

    private static void breath(MovingWall moving, ArrayNode breath) {
        for (MovingWall.Moment moment : moving.breath()) {
            Interval area = moment.areaPercent();
            ObjectNode shares = breath.addObject()
                    .put("seconds", moment.seconds())
                    .put("value", area.value())
                    .put("low", area.low())
                    .put("high", area.high())
                    .putObject("shares");
            new TreeMap<>(area.shares()).forEach((source, share) -> shares.put(source.name(), share));
        }
    }

    private static void choice(SweptAirway.Choice choice, ObjectNode node) {
        node.put("narrowest", choice.narrowest());
        choice.normal().ifPresent(normal -> node.put("normal", normal));
    }

    private static void estimate(Estimate estimate, ObjectNode node) {
        node.put("value", estimate.value()).put("margin", estimate.margin());
    }

    /** Seven digits are far finer than any wall is known, and halve the text. */
    private static void points(List<Vector3> points, ArrayNode array) {
        points.forEach(point ->
                array.addArray().add((float) point.x()).add((float) point.y()).add((float) point.z()));
    }

    private static String png(Picture picture) {
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture.asImage(), "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
