package org.orthoscope.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/** Which parts of the field the target has been seen in. The field is cut into a middle and eight parts around it. */
record Coverage(Region field, Region seen) {
    private static final List<String> SIDES =
            List.of("right", "lower right", "bottom", "lower left", "left", "upper left", "top", "upper right");

    /** A part counts as seen if the target reached this share of the way to the field's edge. */
    private static final double REACH = 0.65;

    /** A part of the field, with what to call it. */
    record Part(String name, Region region) {}

    /** The parts that the target has not reached, the emptiest first. */
    List<Part> missing() {
        return IntStream.range(0, field.isEmpty() ? 0 : SIDES.size())
                .boxed()
                .filter(side -> !seen.contains(towards(side, REACH)))
                .sorted(Comparator.comparingDouble(side -> seen.depthOf(towards(side, REACH))))
                .map(side -> new Part(
                        SIDES.get(side),
                        Region.around(List.of(
                                        towards(side - 0.5, 0.45),
                                        towards(side + 0.5, 0.45),
                                        towards(side + 0.5, 2),
                                        towards(side - 0.5, 2)))
                                .intersect(field)))
                .toList();
    }

    private RawPoint towards(double side, double share) {
        double angle = 2 * Math.PI * side / SIDES.size();
        return field.middle()
                .plus(share * field.width() / 2 * Math.cos(angle), share * field.height() / 2 * Math.sin(angle));
    }
}
