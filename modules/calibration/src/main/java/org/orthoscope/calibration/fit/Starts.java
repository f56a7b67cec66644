package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.RawPoint;

/** First guesses, close enough for the solver. */
final class Starts {
    private static final double MILD_BARREL = -0.2;

    private Starts() {}

    /** A mildly wide lens in the middle of the field, and the linear estimate of each view's perspective through it. */
    static double[] perspectives(Bundle bundle) {
        double[] values = new double[Terms.ofView(bundle.sheets().size())];
        values[Terms.LOG_ASPECT] = Math.log(bundle.aspect());
        values[Terms.CURVE] = MILD_BARREL;
        Camera camera = new Camera(bundle.anchor(), values);
        for (int view = 0; view < bundle.sheets().size(); view++) {
            Sheet sheet = bundle.sheets().get(view);
            double[] start = homography(sheet.origin(), sheet.readings(), camera::direction);
            System.arraycopy(start, 0, values, Terms.ofView(view), start.length);
        }
        return values;
    }

    /** The eight entries of the matrix, with a ninth of 1, that takes places on the target to their directions. */
    static double[] homography(Sheet.Origin origin, List<Reading> readings, Function<RawPoint, double[]> direction) {
        NormalEquations equations = new NormalEquations(8);
        for (Reading reading : readings) {
            double u = origin.u(reading.cell().column());
            double v = origin.v(reading.cell().row());
            double[] d = direction.apply(reading.at());
            equations.add(new double[] {u * d[2], v * d[2], d[2], 0, 0, 0, -u * d[0], -v * d[0]}, d[0], 1);
            equations.add(new double[] {0, 0, 0, u * d[2], v * d[2], d[2], -u * d[1], -v * d[1]}, d[1], 1);
        }
        return equations.solve().orElseGet(() -> new double[] {1, 0, 0, 0, 1, 0, 0, 0});
    }

    /** The focal length under which the perspectives are most nearly those of a square grid, and the poses it gives. */
    static double[] poses(Solution perspectives) {
        double[] from = perspectives.values();
        int views = perspectives.bundle().sheets().size();
        double logFocal = IntStream.rangeClosed(-40, 80)
                .mapToObj(step -> step / 25.0)
                .min(Comparator.comparingDouble(candidate -> 1e-6 * candidate * candidate
                        + IntStream.range(0, views)
                                .mapToDouble(view -> skew(from, Terms.ofView(view), Math.exp(candidate)))
                                .sum()))
                .orElseThrow();
        double[] values = from.clone();
        values[Terms.LOG_FOCAL] = logFocal;
        for (int view = 0; view < views; view++) {
            pose(from, Terms.ofView(view), Math.exp(logFocal), values);
        }
        return values;
    }

    /** Zero if the target's two axes are perpendicular and of one length. */
    private static double skew(double[] h, int at, double focal) {
        DMatrixRMaj across = axis(h, at, focal);
        DMatrixRMaj down = axis(h, at + 1, focal);
        double uu = CommonOps_DDRM.dot(across, across);
        double vv = CommonOps_DDRM.dot(down, down);
        return (Math.pow(uu - vv, 2) + Math.pow(2 * CommonOps_DDRM.dot(across, down), 2)) / Math.pow(uu + vv, 2);
    }

    private static void pose(double[] h, int at, double focal, double[] values) {
        double[] a = axis(h, at, focal).data;
        double[] b = axis(h, at + 1, focal).data;
        double[] normal = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
        double area = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        double facing = Math.max(normal[2], 0.1 * area);
        Arrays.fill(values, at, at + Terms.PER_VIEW, 0);
        values[at + Placement.TILT] = normal[0] / facing;
        values[at + Placement.TILT + 1] = normal[1] / facing;
        values[at + Placement.ROLL] = Math.atan2(a[1] - b[0], a[0] + b[1]);
        values[at + Placement.SHIFT] = h[at + 2];
        values[at + Placement.SHIFT + 1] = h[at + 5];
        values[at + Placement.LOG_SIZE] = Math.log(area) / 2;
    }

    private static DMatrixRMaj axis(double[] h, int at, double focal) {
        return new DMatrixRMaj(new double[] {h[at], h[at + 3], focal * h[at + 6]});
    }
}
