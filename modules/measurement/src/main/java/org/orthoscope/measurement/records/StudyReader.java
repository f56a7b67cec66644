package org.orthoscope.measurement.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.orthoscope.measurement.FieldStops;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;

/** Reads the content of a {@link StudyFile}. A missing or wrong field is an {@link IllegalArgumentException}. */
final class StudyReader {
    private StudyReader() {}

    static Study study(JsonNode node) {
        return new Study(
                section(node.required("narrowing")),
                optional(node, "normal", StudyReader::section),
                node.required("occluded").asBoolean(),
                new Study.Depths(
                        optional(node, "proximalDepthMm", StudyReader::number),
                        optional(node, "distalDepthMm", StudyReader::number)),
                list(node, "masks", StudyReader::mark),
                list(node, "cautions", JsonNode::asText),
                optional(
                                node,
                                "fieldStop",
                                stops -> new FieldStops(
                                        Set.copyOf(list(stops, "movedIn", JsonNode::asLong)),
                                        stops.required("overridden").asBoolean()))
                        .orElse(FieldStops.IN_PLACE));
    }

    static Results results(JsonNode node, boolean occluded) {
        return new Results(
                list(node, "readings", StudyReader::reading), list(node, "notes", StudyReader::note), occluded);
    }

    static Profile profile(JsonNode node) {
        Map<Part, Double> marks = new EnumMap<>(Part.class);
        node.required("marks").properties().forEach(it -> marks.put(Part.valueOf(it.getKey()), number(it.getValue())));
        return new Profile(
                text(node, "across"),
                text(node, "up"),
                list(node, "stretches", stretch -> each(stretch, StudyReader::sample)),
                marks);
    }

    private static Profile.Sample sample(JsonNode node) {
        return new Profile.Sample(
                number(node.path(0)), number(node.path(1)), number(node.path(2)), number(node.path(3)));
    }

    private static Section section(JsonNode node) {
        return new Section(
                node.required("frame").asLong(),
                optional(node, "lumen", StudyReader::mark),
                list(node, "marks", StudyReader::mark),
                scale(node.required("scale")));
    }

    private static Scale scale(JsonNode node) {
        Optional<Estimate> mm =
                optional(node, "mm", it -> new Estimate(number(it.path("value")), number(it.path("margin"))));
        Optional<Mark> mark = optional(node, "mark", StudyReader::mark);
        return switch (text(node, "kind")) {
            case "NONE" -> Scale.NONE;
            case "DISTANCE" -> new Scale.Distance(mm, node.required("fromTip").asBoolean());
            case "DEPTH" -> new Scale.Depth(text(node, "source"), mm, mark);
            case "KNOWN_OBJECT" -> new Scale.KnownObject(text(node, "name"), mm, mark);
            case "SWEPT" -> new Scale.Swept(optional(node, "basis", JsonNode::asText));
            case "PULL_BACK" -> new Scale.PullBack(mm, optional(node, "frame", JsonNode::asLong), mark);
            default -> throw new IllegalArgumentException("Unknown kind of scale");
        };
    }

    private static Mark mark(JsonNode node) {
        return new Mark(
                Mark.Kind.valueOf(text(node, "kind")),
                list(node, "points", point -> new RawPoint(number(point.path(0)), number(point.path(1)))),
                number(node.path("sigmaPx")));
    }

    private static Reading reading(JsonNode node) {
        Map<Source, Double> shares = new EnumMap<>(Source.class);
        node.required("shares")
                .properties()
                .forEach(it -> shares.put(Source.valueOf(it.getKey()), number(it.getValue())));
        return new Reading(
                Part.valueOf(text(node, "part")),
                text(node, "mark"),
                Quantity.valueOf(text(node, "quantity")),
                new Interval(number(node.path("value")), number(node.path("low")), number(node.path("high")), shares));
    }

    private static Note note(JsonNode node) {
        return new Note(Part.valueOf(text(node, "part")), Note.Kind.valueOf(text(node, "kind")), text(node, "text"));
    }

    private static double number(JsonNode node) {
        if (!node.isNumber()) {
            throw new IllegalArgumentException("A number is missing");
        }
        return node.doubleValue();
    }

    private static String text(JsonNode node, String field) {
        return node.required(field).asText();
    }

    private static <T> Optional<T> optional(JsonNode node, String field, Function<JsonNode, T> read) {
        return Optional.ofNullable(node.get(field)).map(read);
    }

    private static <T> List<T> list(JsonNode node, String field, Function<JsonNode, T> read) {
        return each(node.required(field), read);
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> read) {
        return StreamSupport.stream(array.spliterator(), false).map(read).toList();
    }
}
