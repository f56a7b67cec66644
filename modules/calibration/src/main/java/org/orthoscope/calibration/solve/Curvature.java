package org.orthoscope.calibration.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * JᵀJ and the gradient of a least-squares problem whose parameters are either shared or one group's own, as a lens's
 * and a view's are. Each group is eliminated by itself, so the work grows in proportion to the groups.
 */
public final class Curvature {
    private final int shared;
    private final int groupSize;

    /** From the residuals that belong to no group, over the shared parameters. */
    private final Sums common;

    /** From each group's residuals, over the shared parameters and then its own. */
    private final List<Sums> groups = new ArrayList<>();

    /** A symmetric matrix and a gradient. */
    public record Sums(DMatrixRMaj matrix, DMatrixRMaj gradient) {
        private static Sums zero(int size) {
            return new Sums(new DMatrixRMaj(size, size), new DMatrixRMaj(size, 1));
        }
    }

    /**
     * A group whose own parameters follow the shared ones.
     *
     * @param reduced what it then says of the shared parameters
     * @param ownCovariance of its own parameters, if the shared ones are held
     * @param follows how far its own parameters fall when a shared one rises
     * @param ownStep how far its own parameters fall if the shared ones are held
     */
    private record Eliminated(
            Sums reduced, DMatrixRMaj ownCovariance, DMatrixRMaj follows, DMatrixRMaj ownStep, double logDeterminant) {}

    /**
     * What the curvature says of the parameters.
     *
     * @param covariance of the shared parameters
     * @param variances of all parameters
     * @param groups what each group says of the shared parameters
     */
    public record Posterior(DMatrixRMaj covariance, List<Double> variances, List<Sums> groups, double logDeterminant) {}

    Curvature(int parameters, int shared, int groupSize) {
        this.shared = shared;
        this.groupSize = groupSize;
        common = Sums.zero(shared);
        for (int first = shared; first < parameters; first += groupSize) {
            groups.add(Sums.zero(shared + groupSize));
        }
    }

    /** What some residuals say of the parameters that they vary. Those rise, and belong to one group at most. */
    static final class Part {
        private final int[] varied;
        private final Sums sums;

        Part(int[] varied, double[][] slopes, double[] residuals) {
            this.varied = varied;
            sums = Sums.zero(varied.length);
            for (int i = 0; i < varied.length; i++) {
                sums.gradient().set(i, dot(slopes[i], residuals));
                for (int j = 0; j <= i; j++) {
                    double product = dot(slopes[i], slopes[j]);
                    sums.matrix().set(i, j, product);
                    sums.matrix().set(j, i, product);
                }
            }
        }
    }

    void add(Part part) {
        int[] places = part.varied.clone();
        int last = places.length == 0 ? 0 : places[places.length - 1];
        int group = Math.floorDiv(last - shared, groupSize);
        Sums sums = last < shared ? common : groups.get(group);
        Arrays.setAll(places, i -> places[i] < shared ? places[i] : places[i] - group * groupSize);
        for (int i = 0; i < places.length; i++) {
            sums.gradient().add(places[i], 0, part.sums.gradient().get(i));
            for (int j = 0; j < places.length; j++) {
                sums.matrix().add(places[i], places[j], part.sums.matrix().get(i, j));
            }
        }
    }

    /** How far each parameter must fall, by Levenberg and Marquardt. Absent if the equations leave that open. */
    Optional<double[]> step(double damping) {
        return eliminate(damping).flatMap(each -> {
            Sums total = total(each, damping);
            DMatrixRMaj change = new DMatrixRMaj(shared, 1);
            if (!CommonOps_DDRM.solveSPD(total.matrix(), total.gradient(), change)) {
                return Optional.empty();
            }
            double[] step = Arrays.copyOf(change.data, shared + groups.size() * groupSize);
            for (int group = 0; group < each.size(); group++) {
                DMatrixRMaj own = each.get(group).ownStep();
                CommonOps_DDRM.multAdd(-1, each.get(group).follows(), change, own);
                System.arraycopy(own.data, 0, step, shared + group * groupSize, groupSize);
            }
            return Optional.of(step);
        });
    }

    /** Absent if the equations leave a parameter open. One that nothing varies has a variance of 1, and no covariance. */
    public Optional<Posterior> posterior() {
        return eliminate(0).flatMap(each -> {
            DMatrixRMaj covariance = total(each, 0).matrix();
            double logDeterminant = invert(covariance)
                    + each.stream().mapToDouble(Eliminated::logDeterminant).sum();
            if (Double.isNaN(logDeterminant)) {
                return Optional.empty();
            }
            List<Double> variances = new ArrayList<>();
            IntStream.range(0, shared).forEach(i -> variances.add(covariance.get(i, i)));
            for (Eliminated group : each) {
                DMatrixRMaj own = group.ownCovariance();
                CommonOps_DDRM.multAddTransB(
                        CommonOps_DDRM.mult(group.follows(), covariance, null), group.follows(), own);
                IntStream.range(0, groupSize).forEach(i -> variances.add(own.get(i, i)));
            }
            return Optional.of(new Posterior(
                    covariance,
                    variances,
                    each.stream().map(Eliminated::reduced).toList(),
                    logDeterminant));
        });
    }

    private Optional<List<Eliminated>> eliminate(double damping) {
        List<Eliminated> each = new ArrayList<>();
        int end = shared + groupSize;
        for (Sums group : groups) {
            DMatrixRMaj inverse = CommonOps_DDRM.extract(group.matrix(), shared, end, shared, end);
            for (int i = 0; i < groupSize; i++) {
                inverse.set(i, i, inverse.get(i, i) == 0 ? 1 : inverse.get(i, i) * (1 + damping));
            }
            double logDeterminant = invert(inverse);
            if (Double.isNaN(logDeterminant)) {
                return Optional.empty();
            }
            DMatrixRMaj coupling = CommonOps_DDRM.extract(group.matrix(), shared, end, 0, shared);
            DMatrixRMaj follows = CommonOps_DDRM.mult(inverse, coupling, null);
            DMatrixRMaj ownStep =
                    CommonOps_DDRM.mult(inverse, CommonOps_DDRM.extract(group.gradient(), shared, end, 0, 1), null);
            Sums reduced = new Sums(
                    CommonOps_DDRM.extract(group.matrix(), 0, shared, 0, shared),
                    CommonOps_DDRM.extract(group.gradient(), 0, shared, 0, 1));
            CommonOps_DDRM.multAddTransA(-1, coupling, follows, reduced.matrix());
            CommonOps_DDRM.multAddTransA(-1, coupling, ownStep, reduced.gradient());
            each.add(new Eliminated(reduced, inverse, follows, ownStep, logDeterminant));
        }
        return Optional.of(each);
    }

    private Sums total(List<Eliminated> each, double damping) {
        Sums total = new Sums(common.matrix().copy(), common.gradient().copy());
        for (Eliminated group : each) {
            CommonOps_DDRM.addEquals(total.matrix(), group.reduced().matrix());
            CommonOps_DDRM.addEquals(total.gradient(), group.reduced().gradient());
        }
        for (int i = 0; i < shared; i++) {
            double diagonal = common.matrix().get(i, i);
            for (Sums group : groups) {
                diagonal += group.matrix().get(i, i);
            }
            total.matrix().add(i, i, diagonal == 0 ? 1 : damping * diagonal);
        }
        return total;
    }

    /** Inverts in place, and returns the logarithm of the determinant. That is NaN unless the matrix is positive definite. */
    private static double invert(DMatrixRMaj matrix) {
        DMatrixRMaj root = matrix.copy();
        if (!DecompositionFactory_DDRM.chol(root.numRows, true).decompose(root)
                || !CommonOps_DDRM.invertSPD(matrix, matrix)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int i = 0; i < root.numRows; i++) {
            sum += 2 * Math.log(root.get(i, i));
        }
        return sum;
    }

    /** Most of a fit's time goes here. With four sums, no addition waits for the one before. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
