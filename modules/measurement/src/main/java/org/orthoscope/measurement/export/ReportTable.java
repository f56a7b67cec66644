package org.orthoscope.measurement.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.Csv;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Grading;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Reading;

/** A report as CSV. Each row carries its origin and its warnings, since rows get sorted and copied on their own. */
record ReportTable(Report report) {
    private static final List<String> HEADER = List.of(
            "Patient ID",
            "Taken (UTC)",
            "Operator",
            "Record",
            "Calibration",
            "Part",
            "Method",
            "Item",
            "Value",
            "Low (95%)",
            "High (95%)",
            "Unit",
            "Largest uncertainty",
            "Notes");

    static void write(Report report, Path file) throws UnusableInput {
        Csv.write(file, HEADER, new ReportTable(report).rows());
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Reading reading : report.results().readings()) {
            Interval.Rounded rounded = reading.rounded();
            rows.add(row(
                    reading.part(),
                    reading.title(),
                    rounded.value().toPlainString(),
                    rounded.low().toPlainString(),
                    rounded.high().toPlainString(),
                    reading.quantity().unit(),
                    reading.interval().dominant().words()));
        }
        report.results().grading().ifPresent(grading -> addClasses(grading, rows));
        if (rows.isEmpty()) {
            rows.add(row(Part.NARROWING, "Nothing measured", "", "", "", "", ""));
        }
        return rows;
    }

    private void addClasses(Grading grading, List<List<String>> rows) {
        rows.add(row(
                Part.STENOSIS,
                "Myer-Cotton grade",
                grading.grade().name(),
                grading.lowestGrade().name(),
                grading.highestGrade().name(),
                "",
                ""));
        rows.add(row(
                Part.STENOSIS,
                "Severity",
                grading.severity().word(),
                grading.mildest().word(),
                grading.worst().word(),
                "",
                ""));
    }

    private List<String> row(Part part, String... cells) {
        Heading heading = report.heading();
        List<String> row = new ArrayList<>(List.of(
                heading.patient().id(),
                heading.takenAt().toString(),
                heading.operator(),
                heading.record(),
                heading.calibration(),
                part.title(),
                report.study()
                        .section(report.study().isSwept() ? Part.NARROWING : part)
                        .map(section -> Wording.scale(section.scale()))
                        .orElse("")));
        row.addAll(List.of(cells));
        Stream<String> notes = report.results().notes().stream()
                .filter(note -> part == Part.STENOSIS || note.part() == Part.STENOSIS || note.part() == part)
                .map(Wording::note);
        row.add(Stream.concat(report.warnings().stream(), notes).collect(Collectors.joining(" ")));
        return row;
    }
}
