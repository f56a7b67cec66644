package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.Vector3;

/** Describes each volume of an export, so that no two descriptions are the same. */
final class Descriptions {
    /** Each is told of volumes that look alike, if they differ in it. */
    private static final List<Function<List<Slice>, String>> TELLING = List.of(
            slices -> plane(slices.get(0).normal()),
            slices -> span("acquisition ", slices, Tag.ACQUISITION_NUMBER, Tag.FRAME_ACQUISITION_NUMBER),
            slices -> span("phase ", slices, Tag.TEMPORAL_POSITION, Tag.TEMPORAL_POSITION_INDEX),
            slices -> span("breathing phase ", slices, Tag.RESPIRATORY_PHASE),
            slices -> span("cardiac phase ", slices, Tag.CARDIAC_PHASE),
            slices -> span("kernel ", slices, Tag.CONVOLUTION_KERNEL),
            slices -> text(slices, Tag.ACQUISITION_TIME).replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d).*", "at $1:$2:$3"));

    /** Each is told only of volumes that nothing before it has told apart. */
    private static final List<Function<List<Slice>, String>> LAST_RESORTS = List.of(
            slices -> span("", slices, Tag.FRAME_TYPE, Tag.IMAGE_TYPE),
            slices -> slices.get(0).columns() + "x" + slices.get(0).rows() + " pixels",
            Descriptions::stretch,
            slices -> "from " + slices.get(0).name());

    private Descriptions() {}

    /** Such as "Series 3, Thorax, 2024-05-02, 412 slices, 0.6 mm, acquisition 2", in the order of the volumes. */
    static List<String> of(List<List<Slice>> volumes) {
        List<Line> lines = volumes.stream().map(Line::new).toList();
        List<List<Line>> alike = alike(lines);
        TELLING.forEach(fact -> alike.forEach(group -> tell(fact, group)));
        LAST_RESORTS.forEach(fact -> alike(lines).forEach(group -> tell(fact, group)));
        return lines.stream().map(Line::toString).toList();
    }

    /** Such as "Doe, Jane (P-17)". */
    static String patient(Attributes attributes) {
        // A name's parts run family, given, middle; "=" starts the same name in another script.
        String name = attributes.text(Tag.PATIENT_NAME).replaceFirst("=.*", "").replaceAll("[\\^ ]+$", "");
        String id = attributes.text(Tag.PATIENT_ID).isEmpty() ? "No patient ID" : attributes.text(Tag.PATIENT_ID);
        return name.isEmpty() ? id : name.replaceFirst("\\^", ", ").replace('^', ' ') + " (" + id + ")";
    }

    /** A slice more or less does not help the user to choose, so the counts are not compared. */
    private static List<List<Line>> alike(List<Line> lines) {
        Map<List<Object>, List<Line>> groups = lines.stream()
                .collect(Collectors.groupingBy(line -> List.of(
                        patient(line.slices.get(0).attributes()),
                        line.title(),
                        line.thickness(),
                        List.copyOf(line.facts))));
        return List.copyOf(groups.values());
    }

    private static void tell(Function<List<Slice>, String> fact, List<Line> alike) {
        if (alike.stream().map(line -> fact.apply(line.slices)).distinct().count() > 1) {
            alike.forEach(line -> line.facts.add(fact.apply(line.slices)));
        }
    }

    private static String plane(Vector3 normal) {
        if (Math.abs(normal.z()) > 0.7) {
            return "axial";
        }
        return Math.abs(normal.y()) > Math.abs(normal.x()) ? "coronal" : "sagittal";
    }

    private static String stretch(List<Slice> slices) {
        DoubleSummaryStatistics levels = slices.stream()
                .mapToDouble(slice -> slice.positionMm().dot(slices.get(0).normal()))
                .summaryStatistics();
        return String.format(Locale.ROOT, "%.1f to %.1f mm", levels.getMin(), levels.getMax());
    }

    /** The first slice's value and the last one's, of the first attribute that they have. */
    private static String span(String label, List<Slice> slices, Tag... tags) {
        return Stream.of(tags)
                .filter(tag -> !text(slices, tag).isEmpty())
                .map(tag -> Stream.of(slices.get(0), slices.get(slices.size() - 1))
                        .map(slice -> slice.attributes().text(tag).replace('\\', ' '))
                        .distinct()
                        .collect(Collectors.joining(" to ", label, "")))
                .findFirst()
                .orElse("");
    }

    private static String text(List<Slice> slices, Tag tag) {
        return slices.get(0).attributes().text(tag);
    }

    private static String listed(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private static final class Line {
        private final List<Slice> slices;
        private final List<String> facts = new ArrayList<>();

        Line(List<Slice> slices) {
            this.slices = slices;
        }

        String title() {
            return listed(Stream.of(
                    span("Series ", slices, Tag.SERIES_NUMBER),
                    text(slices, Tag.SERIES_DESCRIPTION),
                    text(slices, Tag.STUDY_DATE).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")));
        }

        String thickness() {
            return slices.get(0).attributes().optionalNumber(Tag.SLICE_THICKNESS).stream()
                    .mapToObj(mm -> String.format(Locale.ROOT, "%.1f mm", mm))
                    .collect(Collectors.joining());
        }

        @Override
        public String toString() {
            return listed(Stream.concat(Stream.of(title(), slices.size() + " slices", thickness()), facts.stream()));
        }
    }
}
