package org.orthoscope.sweep.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweepOutcome;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.Viewpoint;

/** Reads what {@link SweepWriter} wrote. */
final class SweepReader {
    private SweepReader() {}

    /** @param name what to call the measurement in a message */
    static StoredSweep read(StudyFile file, String name) throws UnusableInput {
        String json = file.sweep()
                .orElseThrow(() -> new UnusableInput(
                        name + " is not a sweep, and the feature that opens it is not installed at this station."));
        try {
            JsonNode root = new ObjectMapper().readTree(json);
            List<Viewpoint> path = list(root.required("path"), SweepReader::viewpoint);
            SweepOutcome outcome = root.has("airway")
                    ? airway(root.required("airway"), path)
                    : new MovingWall(path, list(root.required("breath"), SweepReader::moment));
            var study = new SweepStudy(
                    outcome,
                    optional(root, "choice", SweepReader::choice),
                    optional(
                            root,
                            "mmPerUnit",
                            node -> new SweepScale(
                                    estimate(node), node.required("basis").asText())),
                    list(root.required("spans"), ends -> new Span(point(ends.required(0)), point(ends.required(1)))),
                    file.study().cautions());
            return new StoredSweep(
                    study,
                    root.required("keyView").asInt(),
                    optional(
                            root,
                            "video",
                            node -> new StoredSweep.Video(
                                    node.required("frame").asLong(),
                                    Duration.ofNanos(
                                            1000 * node.required("startMicros").asLong()))),
                    root.has("wallPng")
                            ? Optional.of(picture(root.required("wallPng").asText()))
                            : Optional.empty());
        } catch (IOException | IllegalArgumentException e) {
            throw new UnusableInput(name + " is damaged. Restore a backup, or sweep its recording again.", e);
        }
    }

    private static SweptAirway airway(JsonNode node, List<Viewpoint> path) {
        return new SweptAirway(
                path,
                list(node.required("sections"), SweepReader::section),
                choice(node.required("proposed")),
                estimate(node.required("travel")),
                number(node.path("pathShare")),
                number(node.path("focalShare")),
                node.required("rimUnmeasured").asBoolean());
    }

    private static CrossSection section(JsonNode node) {
        return new CrossSection(
                number(node.path("along")),
                point(node.required("centre").required(0)),
                list(node.required("wall"), SweepReader::point),
                node.required("seen")
                        .asText()
                        .chars()
                        .mapToObj(digit -> digit == '1')
                        .toList(),
                optional(
                        node,
                        "size",
                        size -> new CrossSection.Size(
                                number(size.path("area")),
                                number(size.path("smallest")),
                                number(size.path("largest")),
                                number(size.path("areaShare")))),
                node.required("passed").asBoolean());
    }

    private static Viewpoint viewpoint(JsonNode node) {
        return new Viewpoint(
                number(node.path("seconds")),
                optional(
                        node,
                        "pose",
                        pose -> new Pose(point(pose.required(0)), point(pose.required(1)), point(pose.required(2)))));
    }

    private static MovingWall.Moment moment(JsonNode node) {
        Map<Source, Double> shares = new EnumMap<>(Source.class);
        node.required("shares")
                .properties()
                .forEach(it -> shares.put(Source.valueOf(it.getKey()), number(it.getValue())));
        return new MovingWall.Moment(
                number(node.path("seconds")),
                new Interval(number(node.path("value")), number(node.path("low")), number(node.path("high")), shares));
    }

    private static SweptAirway.Choice choice(JsonNode node) {
        return new SweptAirway.Choice(
                node.required("narrowest").asInt(),
                node.has("normal") ? OptionalInt.of(node.required("normal").asInt()) : OptionalInt.empty());
    }

    private static Estimate estimate(JsonNode node) {
        return new Estimate(number(node.path("value")), number(node.path("margin")));
    }

    private static Vector3 point(JsonNode node) {
        return new Vector3(number(node.path(0)), number(node.path(1)), number(node.path(2)));
    }

    private static Picture picture(String base64) throws IOException {
        BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(base64))));
        if (image == null) {
            throw new IOException("The wall is not a picture");
        }
        return Picture.of(image);
    }

    private static double number(JsonNode node) {
        if (!node.isNumber()) {
            throw new IllegalArgumentException("A number is missing");
        }
        return node.doubleValue();
    }

    private static <T> Optional<T> optional(JsonNode node, String field, Function<JsonNode, T> read) {
        return Optional.ofNullable(node.get(field)).map(read);
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> read) {
        return StreamSupport.stream(array.spliterator(), false).map(read).toList();
    }
}
