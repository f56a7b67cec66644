package org.orthoscope.measurement;

import java.util.List;
import java.util.Optional;

/**
 * One plane across the airway, as one frame shows it. It has one lumen and one scale, so outlines at different depths
 * cannot come to share a scale.
 *
 * @param frame the frame's number, which in the registry is its snapshot's
 * @param marks distances, polylines and angles in the same plane
 */
public record Section(long frame, Optional<Mark> lumen, List<Mark> marks, Scale scale) {
    /** As many as a report has room for on its one page. */
    public static final int MOST_MARKS = 6;

    public Section {
        marks = List.copyOf(marks);
        if (marks.size() > MOST_MARKS
                || marks.stream().anyMatch(mark -> mark.kind().isClosed())
                || !lumen.stream().allMatch(mark -> mark.kind().isClosed())) {
            throw new IllegalArgumentException("A section has a closed lumen and up to " + MOST_MARKS + " open marks");
        }
    }

    public static Section on(long frame) {
        return new Section(frame, Optional.empty(), List.of(), Scale.NONE);
    }

    public Section withLumen(Optional<Mark> outline) {
        return new Section(frame, outline, marks, scale);
    }

    public Section withMarks(List<Mark> others) {
        return new Section(frame, lumen, others, scale);
    }

    public Section withScale(Scale other) {
        return new Section(frame, lumen, marks, other);
    }

    /** What a mark is called in results and on pictures, such as "Angle 2". */
    public String nameOf(int mark) {
        return marks.get(mark).kind().title() + " " + (mark + 1);
    }

    /** The second frame of a pull-back. */
    public Optional<Long> pulledBackFrame() {
        return scale instanceof Scale.PullBack pullBack ? pullBack.frame() : Optional.empty();
    }
}
