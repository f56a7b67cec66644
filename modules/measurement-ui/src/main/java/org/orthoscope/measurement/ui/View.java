package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;

/**
 * One frame of a study, with the marks that lie on it.
 *
 * @param pulledBack whether it is the second frame of the section's pull-back
 */
record View(Study study, Part part, Section section, boolean pulledBack) {
    /**
     * A mark, and the way to change it.
     *
     * @param replace gives the study with another mark in its place, or with none
     */
    record Slot(Mark mark, Function<Optional<Mark>, Study> replace) {}

    long frame() {
        return section.pulledBackFrame().filter(any -> pulledBack).orElse(section.frame());
    }

    /** The topmost first. */
    List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        if (!pulledBack && section.scale() instanceof Scale.KnownObject object) {
            object.ends().ifPresent(ends -> slots.add(new Slot(ends, this::withObject)));
        }
        for (int i = 0; i < section.marks().size() && !pulledBack; i++) {
            int index = i;
            slots.add(new Slot(
                    section.marks().get(i), mark -> with(section.withMarks(replaced(section.marks(), index, mark)))));
        }
        lumen().ifPresent(lumen -> slots.add(new Slot(lumen, this::withLumen)));
        for (int i = 0; i < study.masks().size(); i++) {
            int index = i;
            slots.add(new Slot(study.masks().get(i), mark -> study.withMasks(replaced(study.masks(), index, mark))));
        }
        return slots;
    }

    Optional<Mark> lumen() {
        return pulledBack && section.scale() instanceof Scale.PullBack pullBack ? pullBack.lumen() : section.lumen();
    }

    boolean allows(Tool tool) {
        return switch (tool) {
            case EDIT, MASK -> true;
            case RIM, OUTLINE, ELLIPSE -> !(part == Part.NARROWING && study.occluded());
            case DISTANCE, POLYLINE, ANGLE -> !pulledBack && section.marks().size() < Section.MOST_MARKS;
            case OBJECT -> section.scale() instanceof Scale.KnownObject;
        };
    }

    /** A new outline takes the place of the old one. */
    Study withDrawn(Tool tool, Mark mark) {
        return switch (tool) {
            case EDIT, RIM, OUTLINE, ELLIPSE -> withLumen(Optional.of(mark));
            case DISTANCE, POLYLINE, ANGLE -> with(section.withMarks(added(section.marks(), mark)));
            case MASK -> study.withMasks(added(study.masks(), mark));
            case OBJECT -> withObject(Optional.of(mark));
        };
    }

    /** Another rim altogether. What was outlined in the pulled-back frame was the old one, and goes. */
    Study withOtherRim(Mark rim) {
        return !pulledBack && section.lumen().isPresent() && section.scale() instanceof Scale.PullBack pullBack
                ? with(section.withLumen(Optional.of(rim))
                        .withScale(new Scale.PullBack(pullBack.mm(), pullBack.frame(), Optional.empty())))
                : withLumen(Optional.of(rim));
    }

    Study withScale(Scale scale) {
        return with(section.withScale(scale));
    }

    private Study withLumen(Optional<Mark> lumen) {
        return pulledBack && section.scale() instanceof Scale.PullBack pullBack
                ? withScale(new Scale.PullBack(pullBack.mm(), pullBack.frame(), lumen))
                : with(section.withLumen(lumen));
    }

    private Study withObject(Optional<Mark> ends) {
        return section.scale() instanceof Scale.KnownObject object
                ? withScale(new Scale.KnownObject(object.name(), object.sizeMm(), ends))
                : study;
    }

    private Study with(Section changed) {
        return study.with(part, changed);
    }

    private static List<Mark> added(List<Mark> marks, Mark mark) {
        List<Mark> more = new ArrayList<>(marks);
        more.add(mark);
        return more;
    }

    private static List<Mark> replaced(List<Mark> marks, int index, Optional<Mark> mark) {
        List<Mark> changed = new ArrayList<>(marks);
        changed.remove(index);
        changed.addAll(index, mark.stream().toList());
        return changed;
    }
}
