package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Vector3;

/**
 * What a fit shows of how the views were taken.
 *
 * @param bendDeg for each view, the angle through which the card turns from edge to edge; 0 if it may well be flat
 * @param motionPx for each view, how far the picture moved while it was read out; 0 if it may well have been still
 * @param tiltDeg how far the card was tilted in the direction in which it was tilted most, and then at right angles to that
 * @param flatRmsPx the RMS residual if the card is flat and true, and the hand still
 * @param modelledRmsPx the RMS residual with all that the readings show
 */
public record Faults(
        List<Double> bendDeg, List<Double> motionPx, List<Double> tiltDeg, double flatRmsPx, double modelledRmsPx) {
    static Faults of(Selection selection, double flatRmsPx) {
        Solution solution = selection.likeliest();
        double[] values = solution.values();
        List<Double> bends = new ArrayList<>();
        List<Double> motions = new ArrayList<>();
        List<Vector3> normals = new ArrayList<>();
        for (int view = 0; view < solution.bundle().sheets().size(); view++) {
            int bend = Terms.ofView(view) + Placement.BEND;
            int motion = Terms.ofView(view) + Placement.MOTION;
            double curvature =
                    new Jacobian(2 * values[bend], values[bend + 1], values[bend + 1], 2 * values[bend + 2]).longest();
            // A square of RMS radius 1 has sides of √6.
            bends.add(selection.plainlyShows(Freedom.BENT_CARD) ? Math.toDegrees(curvature * Math.sqrt(6)) : 0);
            motions.add(
                    selection.plainlyShows(Freedom.ROLLING_SHUTTER)
                            ? solution.bundle().anchor().unitPx() * Math.hypot(values[motion], values[motion + 1])
                            : 0);
            normals.add(Placement.normal(values, Terms.ofView(view)));
        }
        Vector3 most = Collections.min(normals, Comparator.comparingDouble(Vector3::z));
        double length = Math.hypot(most.x(), most.y()) + 1e-9;
        double across = Samples.quantile(
                normals, normal -> Math.abs(normal.x() * most.y() - normal.y() * most.x()) / length, 1);
        return new Faults(
                bends,
                motions,
                List.of(Math.toDegrees(Math.acos(most.z())), Math.toDegrees(Math.asin(across))),
                flatRmsPx,
                solution.rmsPx());
    }
}
