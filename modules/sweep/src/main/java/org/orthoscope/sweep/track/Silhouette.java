package org.orthoscope.sweep.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.Robust;

/**
 * The strongest closed edge around the dark of the lumen, in one frame. If it is a rim, each of its rays grazes the wall.
 *
 * @param rays in the lens's axes, in order around it
 * @param steps by how much the logarithm of brightness falls across it at each of them
 */
public record Silhouette(List<Vector3> rays, List<Double> steps) {
    private static final int SPOKES = 64;
    private static final int NEAREST_PX = 4;
    /** How far in or out it may go from one spoke to the next, as a share of its radius. */
    private static final double SLACK = 0.1;

    private static final double BLUR_PX = 1.4;
    private static final float BEND_COST = 0.004f;

    public double step() {
        return Robust.median(steps.stream().mapToDouble(Double::doubleValue));
    }

    /** The darkest place may lie at one side of the opening, so the search is made again from the middle of what it finds. */
    static Silhouette around(Layer image, float darkX, float darkY, WorkingGrid grid) {
        float x = darkX;
        float y = darkY;
        for (int round = 0; round < 2; round++) {
            int[] loop = bestLoop(polar(image, x, y));
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                x += 2 * loop[spoke] * cos(spoke) / SPOKES;
                y += 2 * loop[spoke] * sin(spoke) / SPOKES;
            }
        }
        float[][] polar = polar(image, x, y);
        int[] loop = bestLoop(polar);
        List<Vector3> rays = new ArrayList<>();
        List<Double> steps = new ArrayList<>();
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double radius = steepest(image, x, y, spoke, loop[spoke]);
            rays.add(grid.ray(x + radius * cos(spoke), y + radius * sin(spoke)));
            steps.add((double) polar[spoke][loop[spoke]]);
        }
        return new Silhouette(rays, steps);
    }

    /** A step counts only as far as it is both sharp and lasting. That leaves out the fading wall, and the dark line of a ring. */
    private static float[][] polar(Layer image, float x, float y) {
        int radii = Math.max(image.width, image.height) / 2;
        float[][] steps = new float[SPOKES][radii];
        float[] levels = new float[radii + 6];
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            float dx = cos(spoke);
            float dy = sin(spoke);
            for (int r = 0; r < levels.length; r++) {
                levels[r] = image.at(x + r * dx, y + r * dy);
            }
            for (int r = NEAREST_PX; r < radii; r++) {
                float sharp = levels[r + 2] - levels[r - 2];
                float lasting = levels[r + 5] - levels[Math.max(0, r - 5)];
                float step = Math.min(sharp - 0.4f * Math.max(0, lasting - sharp), lasting);
                steps[spoke][r] = step > 0 ? step : 0;
            }
        }
        return steps;
    }

    /** By dynamic programming. It goes round one and a half times, so that the loop's start no longer matters. */
    private static int[] bestLoop(float[][] steps) {
        int radii = steps[0].length;
        int turns = SPOKES * 3 / 2;
        int[][] from = new int[turns][radii];
        float[] totals = new float[radii];
        for (int turn = 0; turn < turns; turn++) {
            float[] next = new float[radii];
            for (int r = NEAREST_PX; r < radii; r++) {
                int reach = 1 + (int) (SLACK * r);
                float best = Float.NEGATIVE_INFINITY;
                for (int last = Math.max(NEAREST_PX, r - reach); last <= Math.min(radii - 1, r + reach); last++) {
                    float total = totals[last] - BEND_COST * Math.abs(last - r);
                    if (total > best) {
                        best = total;
                        from[turn][r] = last;
                    }
                }
                next[r] = best + steps[turn % SPOKES][r];
            }
            totals = next;
        }
        int r = NEAREST_PX;
        for (int other = NEAREST_PX; other < radii; other++) {
            r = totals[other] > totals[r] ? other : r;
        }
        int[] loop = new int[SPOKES];
        for (int turn = turns - 1; turn >= SPOKES / 4; turn--) {
            loop[turn % SPOKES] = r;
            r = from[turn][r];
        }
        return loop;
    }

    /**
     * To a fraction of a pixel, and in brightness, since the logarithm would move it towards the dark side. A rounded rim darkens
     * as it turns away from the lamp. Blur mixes that ramp into the step, and so moves the steepest place outwards by about the
     * blur's width times the ramp's share of the slope, which is taken off.
     */
    private static double steepest(Layer image, float x, float y, int spoke, int near) {
        int middle = 7;
        double[] slopes = new double[2 * middle + 1];
        IntToDoubleFunction level =
                i -> Math.exp(image.at(x + (near + i - middle) * cos(spoke), y + (near + i - middle) * sin(spoke)));
        Arrays.setAll(slopes, i -> level.applyAsDouble(i + 1) - level.applyAsDouble(i - 1));
        int peak = middle;
        for (int i = middle - 2; i <= middle + 2; i++) {
            peak = slopes[i] > slopes[peak] ? i : peak;
        }
        double offset =
                (slopes[peak - 1] - slopes[peak + 1]) / (2 * (slopes[peak - 1] + slopes[peak + 1] - 2 * slopes[peak]));
        double ramp = (slopes[peak + 4] - Math.max(0, slopes[peak - 4])) / slopes[peak];
        return near
                + peak
                - middle
                + (Math.abs(offset) <= 1 ? offset : 0)
                - (ramp > 0 ? BLUR_PX * Math.min(1, ramp) : 0);
    }

    private static float cos(int spoke) {
        return (float) Math.cos(2 * Math.PI * spoke / SPOKES);
    }

    private static float sin(int spoke) {
        return (float) Math.sin(2 * Math.PI * spoke / SPOKES);
    }
}
