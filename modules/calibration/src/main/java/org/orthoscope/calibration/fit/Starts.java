package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.orthoscope.calibration.grid.Layout;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.NormalEquations;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;

/** First guesses, close enough for the solver. */
final class Starts {
    private static final double MILD_BARREL = -0.2;

    /** As if one axis were 5% longer than the other. */
    private static final double PLAIN_SKEW = 0.05 * 0.05;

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

    /**
     * Poses, with the layout that they are for.
     *
     * @param skew how far the perspectives are from any view of such a grid
     */
    record Posed(Bundle bundle, List<Double> values, double skew) {
        double[] start() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /**
     * The focal length under which the perspectives are most nearly those of a true grid, and the poses it gives. Dots that were
     * squeezed along with their grid look square. So a grid that no focal length makes square is tried as hexagonal.
     */
    static Posed poses(Solution perspectives) {
        Posed asFound = poses(perspectives, sheet -> List.of(sheet.layout()));
        if (asFound.skew() < PLAIN_SKEW) {
            return asFound;
        }
        Posed hexagonal = poses(perspectives, sheet -> List.of(Layout.HEXAGONAL, Layout.HEXAGONAL_OBTUSE));
        return hexagonal.skew() < asFound.skew() / 20 ? hexagonal : asFound;
    }

    private static Posed poses(Solution perspectives, Function<Sheet, List<Layout>> layouts) {
        double[] from = perspectives.values();
        List<Sheet> sheets = perspectives.bundle().sheets();
        double logFocal = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int step = -40; step <= 80; step++) {
            double focal = Math.exp(step / 25.0);
            double skew = 1e-6 * step * step / 625;
            for (int view = 0; view < sheets.size(); view++) {
                int at = Terms.ofView(view);
                skew += skew(axes(from, at, focal, bestOf(layouts.apply(sheets.get(view)), from, at, focal)))
                        / sheets.size();
            }
            logFocal = skew < least ? step / 25.0 : logFocal;
            least = Math.min(least, skew);
        }
        double[] values = from.clone();
        values[Terms.LOG_FOCAL] = logFocal;
        List<Sheet> laidOut = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int at = Terms.ofView(laidOut.size());
            Layout layout = bestOf(layouts.apply(sheet), from, at, Math.exp(logFocal));
            pose(axes(from, at, Math.exp(logFocal), layout), at, values);
            laidOut.add(sheet.laidOut(layout));
        }
        return new Posed(
                perspectives.bundle().with(laidOut),
                Arrays.stream(values).boxed().toList(),
                least);
    }

    private static Layout bestOf(List<Layout> layouts, double[] h, int at, double focal) {
        return Collections.min(layouts, Comparator.comparingDouble(layout -> skew(axes(h, at, focal, layout))));
    }

    private record Axes(Vector3 across, Vector3 down) {}

    private static Axes axes(double[] h, int at, double focal, Layout layout) {
        Vector3 column = new Vector3(h[at], h[at + 3], focal * h[at + 6]);
        Vector3 row = new Vector3(h[at + 1], h[at + 4], focal * h[at + 7]);
        Jacobian toCells = layout.steps().inverse();
        return new Axes(column, column.times(toCells.xy()).plus(row.times(toCells.yy())));
    }

    /** Zero if the card's two axes are perpendicular and of one length. */
    private static double skew(Axes axes) {
        double uu = axes.across().dot(axes.across());
        double vv = axes.down().dot(axes.down());
        double uv = 2 * axes.across().dot(axes.down());
        return ((uu - vv) * (uu - vv) + uv * uv) / ((uu + vv) * (uu + vv));
    }

    /** Replaces a view's perspective by its pose. */
    private static void pose(Axes axes, int at, double[] values) {
        Vector3 normal = axes.across().cross(axes.down());
        double area = normal.length();
        double shiftX = values[at + 2];
        double shiftY = values[at + 5];
        Arrays.fill(values, at, at + Terms.PER_VIEW, 0);
        values[at + Placement.TILT] = normal.x() / (area + normal.z());
        values[at + Placement.TILT + 1] = normal.y() / (area + normal.z());
        values[at + Placement.ROLL] = Math.atan2(
                axes.across().y() - axes.down().x(),
                axes.across().x() + axes.down().y());
        values[at + Placement.SHIFT] = shiftX;
        values[at + Placement.SHIFT + 1] = shiftY;
        values[at + Placement.LOG_SIZE] = Math.log(area) / 2;
    }
}
