package org.orthoscope.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The classes of a stenosis index and of the two ends of its interval. */
public record Grading(
        Grade grade, Grade lowestGrade, Grade highestGrade, Severity severity, Severity mildest, Severity worst) {
    public static final Grading OCCLUDED =
            new Grading(Grade.IV, Grade.IV, Grade.IV, Severity.SEVERE, Severity.SEVERE, Severity.SEVERE);

    /** From the index as it is shown, so that the grade never contradicts the number beside it. */
    public static Grading of(Interval.Rounded index) {
        int value = index.value().intValue();
        int low = index.low().intValue();
        int high = index.high().intValue();
        return new Grading(
                Grade.of(value),
                Grade.of(low),
                Grade.of(high),
                Severity.of(value),
                Severity.of(low),
                Severity.of(high));
    }

    /** Such as "Myer-Cotton grade II, moderate". */
    public String text() {
        return "Myer-Cotton grade " + grade + ", " + (grade == Grade.IV ? "no lumen" : severity.word());
    }

    /** Says so if the interval does not settle the class. */
    public Optional<String> doubt() {
        List<String> spans = new ArrayList<>();
        if (lowestGrade != highestGrade) {
            spans.add("grades " + lowestGrade + " to " + highestGrade);
        }
        if (mildest != worst) {
            spans.add(mildest.word() + " to " + worst.word());
        }
        return spans.isEmpty() ? Optional.empty() : Optional.of("The interval spans " + String.join(", ", spans) + ".");
    }
}
