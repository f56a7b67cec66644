package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** One level of a frame beside the rendering from one pose, under the lighting that suits the frame best. */
final class Comparison {
    private static final int REWEIGHTINGS = 2;
    private static final double LONGEST_SHIFT_MM = 2.5;
    private static final double WIDEST_TURN = Math.toRadians(10);
    private static final double SETTLED_MM = 0.02;
    private static final double SETTLED_TURN = Math.toRadians(0.08);
    private static final int TILES_ACROSS = 6;

    private final Wall wall;
    private final Level level;
    private final Pose pose;
    private final Rendering rendering;
    private final List<float[]> terms;
    private final Lighting lighting;
    private final float[] residuals;
    private final double agreement;

    /** How far the pose would scatter between frames like this one: the root mean square over all directions. */
    record Scatter(double shiftMm, double turnDeg) {}

    Comparison(Wall wall, Level level, Pose pose) {
        this.wall = wall;
        this.level = level;
        this.pose = pose;
        rendering = new Rendering(wall, pose, level.retina());
        terms = rendering.terms().stream().map(level::filter).toList();
        float[] left = new float[level.image().length];
        double[] multiples = {};
        for (int round = 0; round < REWEIGHTINGS; round++) {
            var fit = new LeastSquares(terms, level.weights(left));
            multiples = fit.solve(level.image());
            left = fit.residuals(level.image(), multiples);
        }
        lighting = new Lighting(multiples);
        residuals = left;
        agreement = level.explained(residuals);
    }

    Pose pose() {
        return pose;
    }

    /** The share of the frame's detail at this level that the rendering explains, up to 1. */
    double agreement() {
        return agreement;
    }

    double medianRangeMm() {
        return rendering.medianRangeMm();
    }

    Comparison on(Level other) {
        return new Comparison(wall, other, pose);
    }

    /** Turned so that the rendering's far part falls on the frame's dark part, which no gradient would lead to. */
    Comparison aimed() {
        Vector3 darkest = level.retina().peak(level.image(), -1);
        return new Comparison(wall, level, pose.moved(Vector3.ZERO, darkest.cross(rendering.deepest())));
    }

    /**
     * Gauss-Newton steps in the pose and the lighting together. A step that does not help, or that leaves the lumen, is
     * halved.
     *
     * @param tries the most renderings to spend
     */
    Comparison improved(int tries) {
        Comparison best = this;
        double[] step = {};
        double length = 0;
        for (int tried = 0; tried < tries; tried++) {
            if (length == 0) {
                step = best.linearised().solve(best.residuals);
                length = Math.min(
                        1,
                        Math.min(
                                LONGEST_SHIFT_MM / shift(step).length(),
                                WIDEST_TURN / turn(step).length()));
            }
            Vector3 shift = shift(step).times(length);
            Vector3 turn = turn(step).times(length);
            if (!(shift.length() > SETTLED_MM || turn.length() > SETTLED_TURN)) {
                break;
            }
            Pose moved = best.pose.moved(shift, turn);
            Comparison next = wall.isOpen(moved.positionMm()) ? new Comparison(wall, level, moved) : best;
            if (next.agreement > best.agreement) {
                best = next;
                length = 0;
            } else {
                length /= 2;
            }
        }
        return best;
    }

    /** Neighbouring cells err together, so each tile's pull on the pose counts as one observation. */
    Scatter scatter() {
        LeastSquares system = linearised();
        double shifts = 0;
        double turns = 0;
        float[] ofTile = new float[residuals.length];
        for (int tile = 0; tile < TILES_ACROSS * TILES_ACROSS; tile++) {
            Arrays.fill(ofTile, 0);
            for (int cell = 0; cell < ofTile.length; cell++) {
                if (level.retina().tile(cell, TILES_ACROSS) == tile) {
                    ofTile[cell] = residuals[cell];
                }
            }
            double[] pull = system.solve(ofTile);
            shifts += shift(pull).dot(shift(pull));
            turns += turn(pull).dot(turn(pull));
        }
        return new Scatter(Math.sqrt(shifts), Math.toDegrees(Math.sqrt(turns)));
    }

    /** How much of the rendering's finest detail the frame has: about 1 if it is sharp, and 0 if it is a blur. */
    double sharpness() {
        float[] model = level.image().clone();
        for (int cell = 0; cell < model.length; cell++) {
            model[cell] -= residuals[cell];
        }
        float[] rendered = finest(model);
        return LeastSquares.dot(finest(level.image()), rendered) / (LeastSquares.dot(rendered, rendered) + 1e-12);
    }

    private float[] finest(float[] image) {
        float[] detail = level.retina().soften(image);
        for (int cell = 0; cell < detail.length; cell++) {
            detail[cell] -= image[cell];
        }
        return detail;
    }

    /** The pose's six unknowns come first. */
    private LeastSquares linearised() {
        List<float[]> columns = new ArrayList<>();
        rendering.derivatives(lighting).forEach(image -> columns.add(level.filter(image)));
        columns.addAll(terms);
        return new LeastSquares(columns, level.weights(residuals));
    }

    private static Vector3 shift(double[] step) {
        return new Vector3(step[0], step[1], step[2]);
    }

    private static Vector3 turn(double[] step) {
        return new Vector3(step[3], step[4], step[5]);
    }
}
