package org.orthoscope.optics;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How much two corrections differ, in raw pixels. A uniform scale and a shift of the corrected plane change no shape,
 * so the ones that fit best are taken out first.
 */
public final class Discrepancy {
    private static final int SAMPLES = 400;

    /** For each coordinate of each point, what the scale and the two shifts do to it. */
    private final DMatrixRMaj harmless;
    /** Gives the best scale and shifts from the differences at the first points. */
    private final DMatrixRMaj estimator;

    /** @param fitted how many of the points, from the first, decide the scale and the shift */
    public Discrepancy(Lens lens, List<RawPoint> points, int fitted) {
        double[][] rows = new double[2 * points.size()][];
        for (int i = 0; i < points.size(); i++) {
            Jacobian toRaw = lens.stretchAt(points.get(i)).inverse();
            CorrectedPoint at = lens.correct(points.get(i));
            rows[2 * i] = new double[] {toRaw.x(at.x(), at.y()), toRaw.xx(), toRaw.xy()};
            rows[2 * i + 1] = new double[] {toRaw.y(at.x(), at.y()), toRaw.yx(), toRaw.yy()};
        }
        harmless = new DMatrixRMaj(rows);
        estimator = new DMatrixRMaj(3, 2 * fitted);
        CommonOps_DDRM.pinv(CommonOps_DDRM.extract(harmless, 0, 2 * fitted, 0, 3), estimator);
    }

    /** The largest difference between a lens and another correction within a region that is not empty. */
    public static double largestPx(Lens lens, Function<RawPoint, CorrectedPoint> other, Region region) {
        List<RawPoint> edge = Stream.concat(region.corners().stream(), region.outline().stream())
                .toList();
        List<RawPoint> points =
                Stream.concat(region.sample(SAMPLES).stream(), edge.stream()).toList();
        return Collections.max(atEach(lens, other, region, points));
    }

    /** The difference at each of some points, with the scale and the shift fitted over a region. */
    public static List<Double> atEach(
            Lens lens, Function<RawPoint, CorrectedPoint> other, Region region, List<RawPoint> wanted) {
        List<RawPoint> fitted = region.sample(SAMPLES);
        List<RawPoint> points = Stream.concat(fitted.stream(), wanted.stream()).toList();
        double[] differences = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            CorrectedPoint ours = lens.correct(points.get(i));
            CorrectedPoint theirs = other.apply(points.get(i));
            Jacobian toRaw = lens.stretchAt(points.get(i)).inverse();
            differences[2 * i] = toRaw.x(ours.x() - theirs.x(), ours.y() - theirs.y());
            differences[2 * i + 1] = toRaw.y(ours.x() - theirs.x(), ours.y() - theirs.y());
        }
        new Discrepancy(lens, points, fitted.size()).removeScaleAndShift(differences);
        return IntStream.range(fitted.size(), points.size())
                .mapToObj(i -> Math.hypot(differences[2 * i], differences[2 * i + 1]))
                .toList();
    }

    /** Changes differences in place. They are in raw pixels: x and then y for each point. */
    public void removeScaleAndShift(double[] differences) {
        DMatrixRMaj amounts = CommonOps_DDRM.mult(estimator, DMatrixRMaj.wrap(estimator.numCols, 1, differences), null);
        CommonOps_DDRM.multAdd(-1, harmless, amounts, DMatrixRMaj.wrap(differences.length, 1, differences));
    }
}
