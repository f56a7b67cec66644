package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.orthoscope.measurement.Grading;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Wording;

/** A measurement's results for people, rounded, and for programs, unrounded. */
final class ResultsOutput {
    private static final List<Map.Entry<String, Quantity>> OF_A_SECTION = List.of(
            Map.entry("areaMm2", Quantity.AREA),
            Map.entry("minDiameterMm", Quantity.SMALLEST_DIAMETER),
            Map.entry("maxDiameterMm", Quantity.LARGEST_DIAMETER),
            Map.entry("equivalentDiameterMm", Quantity.EQUIVALENT_DIAMETER),
            Map.entry("perimeterMm", Quantity.PERIMETER),
            Map.entry("diameterRatio", Quantity.DIAMETER_RATIO),
            Map.entry("distanceMm", Quantity.DISTANCE));

    private ResultsOutput() {}

    static void print(PrintWriter out, Study study, Results results) {
        printValues(out, results);
        notes(study, results).forEach(out::println);
    }

    static void printValues(PrintWriter out, Results results) {
        String row = "%-24s%-28s%s%n";
        for (Part part : Part.values()) {
            if (!results.readings(part).isEmpty()) {
                out.printf(Locale.ROOT, row, part.title(), "value (95% interval)", "largest uncertainty");
            }
            for (Reading reading : results.readings(part)) {
                out.printf(Locale.ROOT, row, "  " + reading.title(), reading.text(), reading.dominantText());
            }
        }
        Wording.grade(results).ifPresent(out::println);
    }

    static Map<String, Object> json(Study study, Results results) {
        Map<String, Object> json = section(Part.NARROWING, study.narrowing(), results);
        json.put("normal", study.normal().map(section -> section(Part.NORMAL, section, results)));
        json.putAll(stenosis(results));
        json.put("notes", notes(study, results));
        return json;
    }

    /** The index, its classes and the length. */
    static Map<String, Object> stenosis(Results results) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("stenosisPercent", results.find(Part.STENOSIS, Quantity.INDEX).map(ResultsOutput::interval));
        json.put("myerCotton", results.grading().map(ResultsOutput::grades));
        json.put("severity", results.grading().map(ResultsOutput::severities));
        json.put(
                "stenosisLengthMm",
                results.find(Part.STENOSIS, Quantity.STENOSIS_LENGTH).map(ResultsOutput::interval));
        return json;
    }

    /** Whoever gave no normal section needs no reminder that there is no index. */
    private static List<String> notes(Study study, Results results) {
        return results.notes().stream()
                .filter(note ->
                        study.normal().isPresent() || note.part() != Part.STENOSIS || note.kind() != Note.Kind.MISSING)
                .map(note -> study.normal().isPresent() ? Wording.note(note) : note.text())
                .toList();
    }

    private static Map<String, Object> section(Part part, Section section, Results results) {
        Map<String, Object> json = new LinkedHashMap<>();
        OF_A_SECTION.forEach(field ->
                json.put(field.getKey(), results.find(part, field.getValue()).map(ResultsOutput::interval)));
        json.put(
                "outline",
                section.lumen()
                        .map(lumen -> lumen.points().stream()
                                .map(point -> List.of(point.x(), point.y()))
                                .toList()));
        return json;
    }

    /** A section's area and diameters, each of which may be absent. */
    static Map<String, Object> sizes(Part part, Results results) {
        Map<String, Object> json = new LinkedHashMap<>();
        OF_A_SECTION.stream()
                .takeWhile(field -> field.getValue() != Quantity.PERIMETER)
                .forEach(field -> json.put(
                        field.getKey(), results.find(part, field.getValue()).map(ResultsOutput::interval)));
        return json;
    }

    private static Map<String, Object> interval(Reading reading) {
        return intervalOf(reading.interval());
    }

    static Map<String, Object> intervalOf(Interval interval) {
        Map<String, Object> json = range(interval.value(), interval.low(), interval.high());
        Map<String, Object> shares = new LinkedHashMap<>();
        for (Source source : Source.values()) {
            if (Source.OF_A_FRAME.contains(source) || interval.shares().containsKey(source)) {
                shares.put(source.name().toLowerCase(Locale.ROOT), interval.shareOf(source));
            }
        }
        json.put("dominant", interval.dominant().name().toLowerCase(Locale.ROOT));
        json.put("shares", shares);
        return json;
    }

    private static Map<String, Object> grades(Grading grading) {
        return range(
                grading.grade().name(),
                grading.lowestGrade().name(),
                grading.highestGrade().name());
    }

    private static Map<String, Object> severities(Grading grading) {
        return range(
                grading.severity().word(),
                grading.mildest().word(),
                grading.worst().word());
    }

    private static Map<String, Object> range(Object value, Object low, Object high) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("value", value);
        json.put("low", low);
        json.put("high", high);
        return json;
    }
}
