package org.orthoscope.sweep.shape;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;

/** The size of a closed line, as seen along a direction. */
final class Outlines {
    private static final int CALIPER_TURNS = 90;

    private Outlines() {}

    static CrossSection.Size size(List<Vector3> corners, Vector3 direction, double areaShare) {
        Vector3 first = corners.get(0).minus(middle(corners)).across(direction).unit();
        DoubleSummaryStatistics widths = IntStream.range(0, CALIPER_TURNS)
                .mapToObj(i -> first.turned(direction.times(Math.PI * i / CALIPER_TURNS)))
                .map(across -> corners.stream().mapToDouble(across::dot).summaryStatistics())
                .mapToDouble(reach -> reach.getMax() - reach.getMin())
                .summaryStatistics();
        return new CrossSection.Size(area(corners, direction), widths.getMin(), widths.getMax(), areaShare);
    }

    static double area(List<Vector3> corners, Vector3 direction) {
        return Math.abs(IntStream.range(0, corners.size())
                        .mapToDouble(i -> corners.get(i)
                                .cross(corners.get((i + 1) % corners.size()))
                                .dot(direction))
                        .sum()
                / 2);
    }

    static Vector3 middle(List<Vector3> points) {
        return points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    }
}
