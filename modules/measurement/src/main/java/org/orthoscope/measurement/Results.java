package org.orthoscope.measurement;

import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Calibration;

/**
 * What follows from a study.
 *
 * @param occluded whether the physician saw no lumen at all
 */
public record Results(List<Reading> readings, List<Note> notes, boolean occluded) {
    /** The plane is taken to face the lens within this angle, 95 times in 100. */
    public static final int TILT_DEG = 15;

    public Results {
        readings = List.copyOf(readings);
        notes = List.copyOf(notes);
    }

    /** Takes a moment, and gives the same figures every time. */
    public static Results of(Study study, Calibration calibration) {
        if (study.isSwept()) {
            throw new IllegalArgumentException("The results of a sweep do not follow from its frames");
        }
        return new StudyModel(study, new Camera(calibration)).results();
    }

    /** A value of the lumen, or of the stenosis as a whole. */
    public Optional<Reading> find(Part part, Quantity quantity) {
        return readings(part).stream()
                .filter(reading ->
                        reading.quantity() == quantity && reading.mark().isEmpty())
                .findFirst();
    }

    public List<Reading> readings(Part part) {
        return readings.stream().filter(reading -> reading.part() == part).toList();
    }

    public List<Note> notes(Part part) {
        return notes.stream().filter(note -> note.part() == part).toList();
    }

    public Optional<Grading> grading() {
        return occluded
                ? Optional.of(Grading.OCCLUDED)
                : find(Part.STENOSIS, Quantity.INDEX).map(index -> Grading.of(index.rounded()));
    }
}
