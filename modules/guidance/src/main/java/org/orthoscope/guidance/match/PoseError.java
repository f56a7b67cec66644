package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Vector3;

/**
 * What may separate an aligned pose from the true one, by cause. The first three are images, put through the fit's own
 * equations to see how far it would pull the pose.
 *
 * @param scatter from what the model leaves unexplained. Neighbouring cells err together, so each tile of the residuals
 *     counts as one observation
 * @param wall from a wall that the CT has in the wrong place, which leaves hardly any residual: in patches, and all over
 *     as when the scanner's blur widens the lumen
 * @param unsettled the step that the fit has still to take
 * @param grain from having one ray for each cell. That makes the loss rough, so where a fit comes to rest depends on its
 *     start, by up to half a cell as a turn and as parallax
 */
record PoseError(Bound scatter, Bound wall, Bound unsettled, Bound grain) {
    private static final int SCATTER_TILES_ACROSS = 6;
    private static final int WALL_TILES_ACROSS = 4;

    /** From the root mean square of the scatter to a 95% bound. */
    private static final double COVERAGE = 3;

    /** A bound on a pose's position and on its direction. */
    record Bound(double shiftMm, double turnDeg) {
        Bound plus(Bound other) {
            return new Bound(shiftMm + other.shiftMm, turnDeg + other.turnDeg);
        }

        Bound times(double factor) {
            return new Bound(factor * shiftMm, factor * turnDeg);
        }

        Bound plusIndependent(Bound other) {
            return new Bound(Math.hypot(shiftMm, other.shiftMm), Math.hypot(turnDeg, other.turnDeg));
        }

        /** False if either is not a number. */
        boolean isWithin(Bound limit) {
            return shiftMm < limit.shiftMm && turnDeg < limit.turnDeg;
        }
    }

    /** The range is the wall's usual distance in the view. */
    static PoseError of(Alignment alignment, Wall wall, double rangeMm) {
        Alignment.Linearised linear = alignment.linearised();
        LeastSquares system = linear.system();
        DirectionGrid grid = alignment.level().grid();
        float[] misplaced = alignment.level().filter(misplaced(alignment, linear.derivatives(), wall));
        return new PoseError(
                pull(system, alignment.residuals(), grid, SCATTER_TILES_ACROSS).times(COVERAGE * Alignment.OVERSTEP),
                pull(system, misplaced, grid, WALL_TILES_ACROSS).plusIndependent(pull(system, misplaced, grid, 1)),
                pull(system, alignment.residuals(), grid, 1).times(Alignment.OVERSTEP),
                new Bound(rangeMm * grid.pitch(), Math.toDegrees(grid.pitch())).times(0.5));
    }

    Bound total() {
        return scatter.plus(wall).plus(unsettled).plus(grain);
    }

    /** A piece of wall that moves along its normal looks as if the lens had moved the other way. */
    private static float[] misplaced(Alignment alignment, List<float[]> derivatives, Wall wall) {
        float[] change = new float[alignment.residuals().length];
        for (int cell = 0; cell < change.length; cell++) {
            Vector3 normal = alignment.rendering().normal(cell);
            var perMm = new Vector3(
                    derivatives.get(0)[cell],
                    derivatives.get(1)[cell],
                    derivatives.get(2)[cell]);
            change[cell] = (float) (wall.marginMm(alignment.pose().toPatient(normal)) * normal.dot(perMm));
        }
        return change;
    }

    /** The root of the sum of squares of each tile's pull. */
    private static Bound pull(LeastSquares system, float[] image, DirectionGrid grid, int tilesAcross) {
        int[] tiles = new int[image.length];
        Arrays.setAll(tiles, cell -> grid.tile(cell, tilesAcross));
        return system.solveByParts(image, tiles, tilesAcross * tilesAcross).stream()
                .map(Twist::of)
                .map(pull -> new Bound(
                        pull.shiftMm().length(), Math.toDegrees(pull.turn().length())))
                .reduce(new Bound(0, 0), Bound::plusIndependent);
    }
}
