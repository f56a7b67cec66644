package org.orthoscope.measurement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that was drawn and typed for one stenosis. Its frames share one calibration.
 *
 * @param occluded whether the physician saw no lumen at all
 * @param masks boxes over text that the video processor put inside the picture; they apply to every frame
 * @param cautions what was amiss when the frames were taken, such as an overdue calibration
 */
public record Study(
        Section narrowing,
        Optional<Section> normal,
        boolean occluded,
        Depths depths,
        List<Mark> masks,
        List<String> cautions,
        FieldStops stops) {
    /** The scope's insertion depths with its tip at each end of the stenosis. */
    public record Depths(Optional<Double> proximalMm, Optional<Double> distalMm) {
        public static final Depths NONE = new Depths(Optional.empty(), Optional.empty());
    }

    public Study {
        masks = List.copyOf(masks);
        cautions = cautions.stream().distinct().toList();
    }

    public static Study of(Section narrowing) {
        return new Study(narrowing, Optional.empty(), false, Depths.NONE, List.of(), List.of(), FieldStops.IN_PLACE);
    }

    public Optional<Section> section(Part part) {
        return switch (part) {
            case NARROWING -> Optional.of(narrowing);
            case NORMAL -> normal;
            case STENOSIS -> Optional.empty();
        };
    }

    /** Whether its results come from a sweep, and so cannot be worked out from its frames. */
    public boolean isSwept() {
        return narrowing.scale() instanceof Scale.Swept;
    }

    /** The numbers of the frames that it rests on, the narrowing's first. */
    public List<Long> frames() {
        return Stream.concat(Stream.of(narrowing), normal.stream())
                .flatMap(section -> Stream.concat(Stream.of(section.frame()), section.pulledBackFrame().stream()))
                .distinct()
                .toList();
    }

    public Study with(Part part, Section section) {
        return switch (part) {
            case NARROWING -> new Study(section, normal, occluded, depths, masks, cautions, stops);
            case NORMAL -> new Study(narrowing, Optional.of(section), occluded, depths, masks, cautions, stops);
            case STENOSIS -> throw new IllegalArgumentException("The stenosis as a whole is not a section");
        };
    }

    public Study withoutNormal() {
        return new Study(narrowing, Optional.empty(), occluded, depths, masks, cautions, stops);
    }

    public Study withOcclusion(boolean noLumen) {
        return new Study(narrowing, normal, noLumen, depths, masks, cautions, stops);
    }

    public Study withDepths(Depths others) {
        return new Study(narrowing, normal, occluded, others, masks, cautions, stops);
    }

    public Study withMasks(List<Mark> others) {
        return new Study(narrowing, normal, occluded, depths, others, cautions, stops);
    }

    public Study withMoreCautions(List<String> more) {
        return new Study(
                narrowing,
                normal,
                occluded,
                depths,
                masks,
                Stream.concat(cautions.stream(), more.stream()).toList(),
                stops);
    }

    public Study withStops(FieldStops others) {
        return new Study(narrowing, normal, occluded, depths, masks, cautions, others);
    }
}
