package org.orthoscope.sweep.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweepOutcome;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;

/**
 * A sweep's outcome, with all that was chosen and typed for it. A wall that moves has no choice, scale or spans.
 *
 * @param spans the distances that were asked for
 * @param cautions what was amiss when the video was taken
 */
public record SweepStudy(
        SweepOutcome outcome,
        Optional<SweptAirway.Choice> choice,
        Optional<SweepScale> scale,
        List<Span> spans,
        List<String> cautions) {
    /** As many as a report has room for on its one page. */
    public static final int MOST_SPANS = 6;

    public SweepStudy {
        spans = List.copyOf(spans);
        cautions = cautions.stream().distinct().toList();
        boolean sound = outcome instanceof SweptAirway airway
                ? choice.filter(it -> hasSize(airway, it.narrowest())
                                && it.normal().stream().allMatch(normal -> hasSize(airway, normal)))
                        .isPresent()
                : choice.isEmpty() && scale.isEmpty() && spans.isEmpty();
        if (!sound) {
            throw new IllegalArgumentException("Only sections of a rigid wall that have a size can be measured");
        }
    }

    /** With the sections that were proposed, and no scale. */
    public static SweepStudy of(SweepOutcome outcome, List<String> cautions) {
        return new SweepStudy(
                outcome,
                outcome instanceof SweptAirway airway ? Optional.of(airway.proposed()) : Optional.empty(),
                Optional.empty(),
                List.of(),
                cautions);
    }

    public static String nameOfSpan(int index) {
        return "Wall distance " + (index + 1);
    }

    /** Empty if the wall moves. */
    public Optional<SweepMeasures> measures() {
        return choice.map(it -> new SweepMeasures((SweptAirway) outcome, it, scale));
    }

    /** The section that stands for the narrowing or for the normal airway. */
    public OptionalInt section(Part part) {
        return choice.map(it -> part == Part.NORMAL ? it.normal() : OptionalInt.of(it.narrowest()))
                .orElse(OptionalInt.empty());
    }

    /** Moves the narrowing or the normal section to the nearest one that has a size, and is not the other. */
    public SweepStudy withSectionNear(Part part, double along) {
        SweptAirway.Choice now = choice.orElseThrow();
        List<CrossSection> sections = ((SweptAirway) outcome).sections();
        OptionalInt other = section(part == Part.NORMAL ? Part.NARROWING : Part.NORMAL);
        return IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).size().isPresent() && !other.equals(OptionalInt.of(i)))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(sections.get(i).along() - along)))
                .map(i -> part == Part.NORMAL
                        ? new SweptAirway.Choice(now.narrowest(), OptionalInt.of(i))
                        : new SweptAirway.Choice(i, now.normal()))
                .map(this::withChoice)
                .orElse(this);
    }

    /** Moves it to the next one that has a size, away from the mouth if the step is 1 and towards it if -1. */
    public SweepStudy withSectionStepped(Part part, int step) {
        List<CrossSection> sections = ((SweptAirway) outcome).sections();
        int from = section(part).orElse(choice.orElseThrow().narrowest());
        return IntStream.iterate(from + step, i -> i >= 0 && i < sections.size(), i -> i + step)
                .mapToObj(i -> withSectionNear(part, sections.get(i).along()))
                .filter(moved -> !moved.choice().equals(choice))
                .findFirst()
                .orElse(this);
    }

    public SweepStudy withChoice(SweptAirway.Choice other) {
        return new SweepStudy(outcome, Optional.of(other), scale, spans, cautions);
    }

    public SweepStudy withScale(Optional<SweepScale> other) {
        return new SweepStudy(outcome, choice, other, spans, cautions);
    }

    public SweepStudy withSpans(List<Span> others) {
        return new SweepStudy(outcome, choice, scale, others, cautions);
    }

    public Results results() {
        List<Reading> readings = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        measures().ifPresent(measures -> {
            Results own = measures.results();
            readings.addAll(own.readings());
            notes.addAll(own.notes());
            for (int i = 0; i < spans.size(); i++) {
                measures.distance(
                                nameOfSpan(i), spans.get(i).from(), spans.get(i).to())
                        .ifPresent(readings::add);
            }
            if (!measures.choice().equals(measures.airway().proposed())) {
                notes.add(new Note(
                        Part.STENOSIS,
                        Note.Kind.CAUTION,
                        "The sections were moved by hand from where they were proposed."));
            }
        });
        if (outcome instanceof MovingWall moving) {
            notes.add(new Note(Part.STENOSIS, Note.Kind.REFUSED, wordsFor(moving)));
        }
        cautions.forEach(caution -> notes.add(new Note(Part.STENOSIS, Note.Kind.CAUTION, caution)));
        notes.sort(Comparator.comparing(Note::kind));
        return new Results(readings, notes, false);
    }

    /**
     * What reports and lists know of it.
     *
     * @param outline where the narrowing lies in that frame
     */
    public Study onFrame(long frame, Optional<Mark> outline) {
        return Study.of(new Section(frame, outline, List.of(), new Scale.Swept(scale.map(SweepScale::basis))))
                .withMoreCautions(cautions);
    }

    private static String wordsFor(MovingWall moving) {
        String depth = moving.breath().isEmpty()
                ? ""
                : " The lumen in view fell to "
                        + new Reading(
                                        Part.STENOSIS,
                                        "",
                                        Quantity.INDEX,
                                        moving.narrowest().areaPercent())
                                .text() + " of its widest.";
        return "No sizes or grade: the wall moves, so it has no one shape." + depth
                + " For sizes, sweep again while the breath is held.";
    }

    private static boolean hasSize(SweptAirway airway, int section) {
        return section >= 0
                && section < airway.sections().size()
                && airway.sections().get(section).size().isPresent();
    }
}
