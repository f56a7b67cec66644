package org.orthoscope.guidance.match;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/** One level of a frame beside the rendering from one pose, under the shading that suits the frame best. For one thread only. */
final class Alignment {
    private static final int REWEIGHTINGS = 2;
    private static final double LONGEST_SHIFT_MM = 2.5;
    private static final double WIDEST_TURN = Math.toRadians(10);

    /** A step is not worth taking if it is shorter than this share of a cell, as a turn or as parallax. */
    private static final double SETTLED_CELLS = 0.15;

    /** Reweighted least squares overstates the curvature of a robust loss, so its steps fall short by about this. */
    static final double OVERSTEP = 1.5;

    private final Wall wall;
    private final PyramidLevel level;
    private final Pose pose;
    private final Rendering rendering;
    private final List<float[]> columns;
    private final Shading shading;
    private final float[] residuals;
    private final double explained;
    private @Nullable Linearised linearised;

    /**
     * The fit as a linear one about this pose.
     *
     * @param derivatives unfiltered, as {@link Rendering#derivatives} gives them
     * @param system has the pose's six unknowns first
     */
    record Linearised(List<float[]> derivatives, LeastSquares system) {}

    Alignment(Wall wall, PyramidLevel level, Pose pose) {
        this.wall = wall;
        this.level = level;
        this.pose = pose;
        rendering = new Rendering(wall, pose, level.grid());
        List<float[]> terms = level.shadingModel().terms(rendering);
        columns = Stream.concat(terms.stream().map(level::filter), level.nuisances().stream())
                .toList();
        float[] left = new float[level.image().length];
        double[] multiples = {};
        for (int round = 0; round < REWEIGHTINGS; round++) {
            var fit = new LeastSquares(columns, level.weights(left));
            multiples = fit.solve(level.image());
            left = fit.residuals(level.image(), multiples);
        }
        shading = new Shading(terms, multiples);
        residuals = left;
        explained = level.explained(residuals);
    }

    Pose pose() {
        return pose;
    }

    PyramidLevel level() {
        return level;
    }

    Rendering rendering() {
        return rendering;
    }

    Shading shading() {
        return shading;
    }

    /** The filtered frame less the whole model. */
    float[] residuals() {
        return residuals;
    }

    /** The share of the frame's detail at this level that the rendering explains, up to 1. */
    double explained() {
        return explained;
    }

    Alignment on(PyramidLevel other) {
        return new Alignment(wall, other, pose);
    }

    /** Turned so that the rendering's far part falls on the frame's dark part, which no gradient would lead to. */
    Alignment aimed() {
        Vector3 darkest = level.grid().peak(level.image(), -1);
        return new Alignment(wall, level, pose.moved(Vector3.ZERO, darkest.cross(rendering.deepest())));
    }

    /**
     * Gauss-Newton steps in the pose and the shading together. A step that does not help, or that leaves the lumen, is
     * halved.
     *
     * @param tries the most renderings to spend
     */
    Alignment improved(int tries) {
        Alignment best = this;
        Twist step = Twist.NONE;
        for (int tried = 0; tried < tries; tried++) {
            if (step.equals(Twist.NONE)) {
                step = Twist.of(best.linearised().system().solve(best.residuals))
                        .times(OVERSTEP)
                        .atMost(LONGEST_SHIFT_MM, WIDEST_TURN);
            }
            if (!(Math.max(
                            step.shiftMm().length() / Rendering.USUAL_MM,
                            step.turn().length())
                    > SETTLED_CELLS * level.grid().pitch())) {
                break;
            }
            Pose moved = step.from(best.pose);
            Alignment next = wall.isOpen(moved.positionMm()) ? new Alignment(wall, level, moved) : best;
            step = next.explained > best.explained ? Twist.NONE : step.times(0.5);
            best = next.explained > best.explained ? next : best;
        }
        return best;
    }

    /** Kept once it is made, since both the last step and the verdict need it. */
    Linearised linearised() {
        if (linearised == null) {
            List<float[]> derivatives = rendering.derivatives(shading);
            List<float[]> all = Stream.concat(derivatives.stream().map(level::filter), columns.stream())
                    .toList();
            linearised = new Linearised(derivatives, new LeastSquares(all, level.weights(residuals)));
        }
        return linearised;
    }
}
