package org.orthoscope.sweep.numeric;

/**
 * Symmetric positive definite equations whose matrix is zero beyond a band. Solving them takes a time in proportion to
 * their number, which is what keeps a long sweep no slower for each second than a short one.
 */
public final class BandSystem {
    private final int size;
    private final int band;
    /** Row i holds the columns from i - band to i. */
    private final double[][] rows;

    private final double[] right;

    public BandSystem(int size, int band) {
        this.size = size;
        this.band = Math.min(band, size - 1);
        rows = new double[size][this.band + 1];
        right = new double[size];
    }

    /** The column must not be greater than the row. */
    public void add(int row, int column, double value) {
        rows[row][band + column - row] += value;
    }

    public void addRight(int row, double value) {
        right[row] += value;
    }

    /** Adds some values to a row, from a column up to the diagonal. */
    public void addToRow(int row, int column, double[] values) {
        double[] target = rows[row];
        int offset = band + column - row;
        for (int i = 0; i <= row - column; i++) {
            target[offset + i] += values[i];
        }
    }

    /** Adds the equation "factors · unknowns = target" to a least-squares problem. The unknowns must be in ascending order. */
    public void addEquation(int[] unknowns, double[] factors, double target, double weight) {
        for (int i = 0; i < unknowns.length; i++) {
            right[unknowns[i]] += weight * factors[i] * target;
            for (int j = 0; j <= i; j++) {
                add(unknowns[i], unknowns[j], weight * factors[i] * factors[j]);
            }
        }
    }

    /** By Cholesky's factorisation, which overwrites the matrix. A direction that nothing determines gets no step. */
    public double[] solve() {
        return solveFor(right);
    }

    /** The same for another right side. */
    public double[] solveFor(double[] target) {
        double[] x = target.clone();
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            int first = Math.max(0, i - band);
            for (int j = first; j <= i; j++) {
                double[] other = rows[j];
                double sum = row[band + j - i];
                for (int k = first; k < j; k++) {
                    sum -= row[band + k - i] * other[band + k - j];
                }
                row[band + j - i] = j < i ? sum / other[band] : sum > 0 ? Math.sqrt(sum) : Double.POSITIVE_INFINITY;
            }
            for (int k = first; k < i; k++) {
                x[i] -= row[band + k - i] * x[k];
            }
            x[i] /= row[band];
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= rows[i][band];
            for (int k = Math.max(0, i - band); k < i; k++) {
                x[k] -= rows[i][band + k - i] * x[i];
            }
        }
        return x;
    }
}
