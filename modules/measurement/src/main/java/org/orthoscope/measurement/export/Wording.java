package org.orthoscope.measurement.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.measurement.Grading;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Estimate;

/** The sentences that the window, the command and the exports share. */
public final class Wording {
    public static final String NOT_A_DEVICE = "Orthoscope is not a certified medical device.";
    public static final String NO_RECOMMENDATION = "Measurements only: no treatment or size is recommended.";

    private Wording() {}

    /** The dimensions that bear on choosing a stent or tube, by name. */
    public static Map<String, String> sizing(Results results) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Narrowing, smallest", textOf(results.find(Part.NARROWING, Quantity.SMALLEST_DIAMETER)));
        lines.put("Normal, smallest", textOf(results.find(Part.NORMAL, Quantity.SMALLEST_DIAMETER)));
        lines.put("Normal, largest", textOf(results.find(Part.NORMAL, Quantity.LARGEST_DIAMETER)));
        lines.put("Normal, equivalent", textOf(results.find(Part.NORMAL, Quantity.EQUIVALENT_DIAMETER)));
        lines.put("Stenosis length", textOf(results.find(Part.STENOSIS, Quantity.STENOSIS_LENGTH)));
        return lines;
    }

    /** The grade, with any doubt about it. */
    public static Optional<String> grade(Results results) {
        return results.grading().map(Wording::grade);
    }

    public static String note(Note note) {
        return note.part() == Part.STENOSIS ? note.text() : note.part().title() + ": " + note.text();
    }

    /** How each section got its scale. */
    public static List<String> scales(Study study) {
        if (study.isSwept()) {
            return List.of("Measured in a " + scale(study.narrowing().scale()) + ".");
        }
        return Stream.of(Part.values())
                .flatMap(part ->
                        study.section(part).map(section -> part.title() + ": " + scale(section.scale()) + ".").stream())
                .toList();
    }

    /** The scales, and what the intervals cover. */
    public static List<String> method(Study study) {
        List<String> lines = new ArrayList<>(scales(study));
        if (study.isSwept()) {
            lines.add(
                    "Brackets hold 95% intervals. They combine the wall's shape, the scope's path, the calibration and the scale. Sections lie at right angles to the centre line. The index is the share of the normal area that is lost.");
            return lines;
        }
        study.depths()
                .proximalMm()
                .ifPresent(from -> study.depths()
                        .distalMm()
                        .ifPresent(to -> lines.add("Length from the insertion depths " + typed(from) + " and "
                                + typed(to) + " mm, each ± 2 mm.")));
        lines.add("Brackets hold 95% intervals. They combine the calibration, the outline, the scale, and a tilt of the"
                + " plane of up to " + Results.TILT_DEG + "°. They do not cover breathing, or an outline on the wrong"
                + " rim. The index is the share of the normal area that is lost.");
        return lines;
    }

    /** The first value, the index and the grade. */
    public static String summary(Results results) {
        Stream<String> values = Stream.of(Part.NARROWING, Part.STENOSIS)
                .flatMap(part -> results.readings(part).stream().limit(1))
                .map(reading -> reading.title() + " " + reading.text());
        Optional<String> grade = results.grading()
                .map(grading -> "grade " + grading.grade()
                        + (grading.lowestGrade() == grading.highestGrade()
                                ? ""
                                : " (" + grading.lowestGrade() + " to " + grading.highestGrade() + ")"));
        String text = Stream.concat(values, grade.stream()).collect(Collectors.joining(", "));
        return text.isEmpty() ? "No values" : text;
    }

    /** Every result and note, one a line. */
    static List<String> lines(Results results) {
        List<String> lines = new ArrayList<>(grade(results).stream().toList());
        results.readings().forEach(reading -> lines.add(line(reading)));
        results.notes().forEach(note -> lines.add(note(note)));
        return lines;
    }

    public static String line(Reading reading) {
        String part = reading.part() == Part.STENOSIS ? "" : reading.part().title() + ": ";
        return part + reading.title() + " " + reading.text();
    }

    static String scale(Scale scale) {
        if (scale instanceof Scale.Swept swept) {
            return "sweep, with "
                    + swept.basis().map(basis -> "the scale from " + basis).orElse("no scale");
        }
        if (scale instanceof Scale.Distance distance && distance.mm().isPresent()) {
            return "scale from a known distance of " + given(distance.mm().get()) + " from the "
                    + (distance.fromTip() ? "tip" : "lens");
        }
        if (scale instanceof Scale.Depth depth && depth.mm().isPresent()) {
            return "scale from a depth of " + given(depth.mm().get()) + " that was read from " + depth.source();
        }
        if (scale instanceof Scale.KnownObject object && object.sizeMm().isPresent()) {
            return "scale from an object of " + given(object.sizeMm().get())
                    + (object.name().isEmpty() ? "" : " (" + object.name() + ")");
        }
        if (scale instanceof Scale.PullBack pullBack && pullBack.mm().isPresent()) {
            return "scale from a pull-back of " + given(pullBack.mm().get());
        }
        return "no scale";
    }

    /** A number that the user gave, without the zeros that a double adds. */
    public static String typed(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as "± 1.1 mm". */
    public static String margin(Estimate mm) {
        // Through text, so that a double's last bit is not rounded up.
        BigDecimal margin = new BigDecimal(typed(mm.margin())).round(new MathContext(2, RoundingMode.UP));
        return "± " + margin.stripTrailingZeros().toPlainString() + " mm";
    }

    private static String grade(Grading grading) {
        return grading.text() + "." + grading.doubt().map(doubt -> " " + doubt).orElse("");
    }

    private static String given(Estimate mm) {
        return typed(mm.value()) + " " + margin(mm);
    }

    private static String textOf(Optional<Reading> reading) {
        return reading.map(Reading::text).orElse("not measured");
    }
}
