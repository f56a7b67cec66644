package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/** Whether two pictures show the target held in the same way. The second then repeats the first one's errors, and adds nothing. */
public final class Repeats {
    private static final int PROBES = 15;
    private static final double LEAST_OVERLAP = 0.85;

    /** How much the steps from mark to mark may differ, as a share of their length. */
    private static final double ALIKE = 0.04;

    private Repeats() {}

    public static boolean repeats(Lattice later, Lattice earlier) {
        Region hull = later.hull();
        if (hull.intersect(earlier.hull()).area() < LEAST_OVERLAP * hull.area()) {
            return false;
        }
        List<Double> differences = new ArrayList<>();
        for (Map.Entry<Cell, Mark> probe :
                Samples.thin(List.copyOf(later.marks().entrySet()), PROBES)) {
            RawPoint at = probe.getValue().at();
            Cell nearest = Collections.min(
                            earlier.marks().entrySet(),
                            Comparator.comparingDouble(
                                    entry -> entry.getValue().at().distanceTo(at)))
                    .getKey();
            later.near(probe.getKey())
                    .ifPresent(one -> earlier.near(nearest)
                            .ifPresent(other ->
                                    differences.add(difference(one.basisAt(probe.getKey()), other.basisAt(nearest)))));
        }
        return !differences.isEmpty() && Samples.median(differences, Double::doubleValue) < ALIKE;
    }

    /** Rows and columns may be counted any way, so the change between two bases is compared with the nearest whole numbers. */
    private static double difference(Jacobian one, Jacobian other) {
        Jacobian change = other.inverse().times(one);
        Jacobian whole = new Jacobian(
                Math.rint(change.xx()), Math.rint(change.xy()), Math.rint(change.yx()), Math.rint(change.yy()));
        return whole.determinant() == 1
                ? new Jacobian(
                                change.xx() - whole.xx(),
                                change.xy() - whole.xy(),
                                change.yx() - whole.yx(),
                                change.yy() - whole.yy())
                        .longest()
                : 1;
    }
}
