package org.orthoscope.measurement.ui;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.measurement.Grading;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Results;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/** What records are called in lists. */
final class Labels {
    private Labels() {}

    static String patient(Procedure procedure) {
        return procedure.patientId().map(id -> "Patient " + id).orElse("No patient ID");
    }

    static String snapshot(Snapshot snapshot) {
        return "Snapshot " + snapshot.id() + ", " + Times.minute(snapshot.takenAt())
                + (snapshot.simulated() ? ", SIMULATED" : "");
    }

    /** The first value, the index and the grade. */
    static String summary(Results results) {
        Stream<String> values = Stream.of(Part.NARROWING, Part.STENOSIS)
                .flatMap(part -> results.readings(part).stream().limit(1))
                .map(reading -> reading.title() + " " + reading.text());
        String text = Stream.concat(values, results.grading().map(Labels::grade).stream())
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? "No values" : text;
    }

    private static String grade(Grading grading) {
        return "grade " + grading.grade()
                + (grading.lowestGrade() == grading.highestGrade()
                        ? ""
                        : " (" + grading.lowestGrade() + " to " + grading.highestGrade() + ")");
    }
}
