package org.orthoscope.guidance.match;

import java.util.Arrays;
import org.orthoscope.optics.Vector3;

/**
 * Asks of each edge that the CT predicts whether the frame has it, in the same direction and about as strong.
 *
 * <p>The question goes one way. A frame is full of edges that no CT shows, and they count neither for a pose nor against
 * it. But at a wrong pose the CT predicts edges that the frame lacks, usually on one side at least. So the view is also
 * cut into sectors around the lumen, and the weakest quarter of them is reported.
 *
 * @param overall 1 if every edge is there, and about 0 for an unrelated picture
 * @param weakest the same for the weakest sectors; one with hardly any edges takes after the whole
 * @param sharpness how much of the finest predicted detail the frame has: about 1, or 0 if it is a blur
 */
record EdgeAgreement(double overall, double weakest, double sharpness) {
    private static final int SECTORS = 8;

    /** A predicted slope of this many times the frame's mean one counts half. No edge counts more than once. */
    private static final double HALF_EDGE = 1.25;

    /** Each sector starts out with this share of all edges, agreeing as the whole does. */
    private static final double PRIOR_SHARE = 1.0 / 40;

    static EdgeAgreement of(Alignment alignment) {
        PyramidLevel level = alignment.level();
        DirectionGrid grid = level.grid();
        float[] predicted = level.filter(alignment.shading().lit());
        float[] seen = alignment.residuals().clone();
        for (int cell = 0; cell < seen.length; cell++) {
            seen[cell] += predicted[cell];
        }
        float[][] expected = grid.slopes(predicted);
        float[][] found = grid.slopes(seen);
        double half = Math.pow(HALF_EDGE * meanLength(found), 2) + 1e-12;
        Vector3 lumen = DirectionGrid.project(alignment.rendering().deepest());
        double[] agreeing = new double[SECTORS];
        double[] edges = new double[SECTORS];
        for (int cell = 0; cell < seen.length; cell++) {
            double strength = dot(expected, expected, cell);
            double weight = level.trust()[cell] * strength / (strength + half);
            int sector = sector(DirectionGrid.project(grid.ray(cell)).minus(lumen));
            agreeing[sector] += weight * 2 * dot(expected, found, cell) / (strength + dot(found, found, cell) + 1e-12);
            edges[sector] += weight;
        }
        double prior = PRIOR_SHARE * Arrays.stream(edges).sum() + 1e-12;
        double overall = PRIOR_SHARE * Arrays.stream(agreeing).sum() / prior;
        Arrays.setAll(agreeing, sector -> (agreeing[sector] + prior * overall) / (edges[sector] + prior));
        Arrays.sort(agreeing);
        float[] finest = finest(grid, predicted);
        return new EdgeAgreement(
                overall,
                (agreeing[0] + agreeing[1]) / 2,
                LeastSquares.dot(finest(grid, seen), finest) / (LeastSquares.dot(finest, finest) + 1e-12));
    }

    private static int sector(Vector3 offset) {
        return (offset.x() > 0 ? 4 : 0)
                + (offset.y() > 0 ? 2 : 0)
                + (Math.abs(offset.x()) > Math.abs(offset.y()) ? 1 : 0);
    }

    private static double dot(float[][] a, float[][] b, int cell) {
        return a[0][cell] * b[0][cell] + a[1][cell] * b[1][cell];
    }

    private static double meanLength(float[][] slopes) {
        double sum = 0;
        for (int cell = 0; cell < slopes[0].length; cell++) {
            sum += Math.sqrt(dot(slopes, slopes, cell));
        }
        return sum / slopes[0].length;
    }

    private static float[] finest(DirectionGrid grid, float[] image) {
        float[] detail = grid.soften(image);
        for (int cell = 0; cell < detail.length; cell++) {
            detail[cell] -= image[cell];
        }
        return detail;
    }
}
