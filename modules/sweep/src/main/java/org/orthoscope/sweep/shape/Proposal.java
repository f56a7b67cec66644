package org.orthoscope.sweep.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.numeric.Robust;

/** Chooses the narrowest section and a normal one. */
final class Proposal {
    /** Normal airway is at least this share of nearly the widest that was seen. */
    private static final double NORMAL_SHARE = 0.85;
    /** Its area changes by less than this over a quarter of its diameter either way. */
    private static final double EVEN_WITHIN = 0.1;

    private static final double WELL_KNOWN = 0.06;

    private Proposal() {}

    /** Empty if no section has a size. */
    static Optional<SweptAirway.Choice> of(List<CrossSection> sections) {
        List<Integer> sized = IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).size().isPresent())
                .boxed()
                .toList();
        IntFunction<CrossSection.Size> size = i -> sections.get(i).size().orElseThrow();
        // Of many noisy sections one is always small. The one that is most surely small is taken.
        Optional<Integer> narrowest = sized.stream()
                .min(Comparator.comparingDouble(
                        i -> size.apply(i).area() * (1 + 2 * size.apply(i).areaShare())));
        List<Integer> known = sized.stream()
                .filter(i -> size.apply(i).areaShare() < WELL_KNOWN)
                .toList();
        double wide = NORMAL_SHARE
                * Robust.quantile(known.stream().mapToDouble(i -> size.apply(i).area()), 0.9);
        List<Integer> even = known.stream()
                .filter(i -> size.apply(i).area() >= wide && isEven(sections, i))
                .toList();
        double usual =
                Robust.median(even.stream().mapToDouble(i -> size.apply(i).area()));
        OptionalInt normal = even.stream()
                .min(Comparator.comparingDouble(i -> Math.abs(size.apply(i).area() / usual - 1)
                        + 0.3 * size.apply(i).areaShare()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        return narrowest.map(i -> new SweptAirway.Choice(i, normal));
    }

    private static boolean isEven(List<CrossSection> sections, int index) {
        CrossSection section = sections.get(index);
        double area = section.size().orElseThrow().area();
        double reach = Math.sqrt(area / Math.PI) / 2;
        List<CrossSection> near = sections.stream()
                .filter(other -> Math.abs(other.along() - section.along()) <= reach)
                .toList();
        return near.get(near.size() - 1).along() - near.get(0).along() > 1.4 * reach
                && near.stream()
                        .allMatch(other -> other.size()
                                .filter(size -> Math.abs(size.area() / area - 1) < EVEN_WITHIN)
                                .isPresent());
    }
}
