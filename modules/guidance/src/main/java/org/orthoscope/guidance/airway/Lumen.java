package org.orthoscope.guidance.airway;

import java.util.BitSet;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/**
 * Segments the air that is joined to the trachea, by region growing with explosion control (after Mori and others).
 *
 * <p>The region grows at a threshold that rises in small steps. A step into more airway adds a little; a step through a
 * gap in a thin wall adds a lung. The region from shortly before that step is kept, and then widened to the wall by a
 * fixed number of cubes, which cannot carry it far through any gap.
 */
final class Lumen {
    private static final int LOWEST = -1000;
    private static final int STEP = 10;

    /** More than any airway tree holds. */
    private static final int GREATEST_MM3 = 300_000;

    /** Once the trachea is filled, a step that adds this share of the region has leaked. */
    private static final double EXPLOSION = 0.25;

    /** Porous lung starts to fill a few steps before it bursts. */
    private static final int STEPS_BACK = 2;

    private static final int WIDENING = 2;

    private final Block block;
    private final int[] faces;
    private final BitSet taken = new BitSet();
    private final int[] cubes = new int[2 * GREATEST_MM3];
    private int count;

    private Lumen(Block block) {
        this.block = block;
        faces = block.faces();
    }

    /** The cubes of the block that are lumen. */
    static BitSet segment(Block block, Trachea trachea, Progress progress) throws UnusableInput {
        var lumen = new Lumen(block);
        trachea.axisMm().stream()
                .filter(point -> trachea.axisMm().get(0).distanceTo(point) < 60)
                .mapToInt(block::cubeAt)
                .forEach(cube -> lumen.takeIfBelow(cube, Wall.LEVEL));
        lumen.keep(lumen.growUntilItLeaks(trachea, progress));
        if (lumen.count < trachea.volumeMm3() / 4) {
            throw new UnusableInput("The airway cannot be told from the air around it, as happens with an open"
                    + " tracheostomy or a very noisy CT.");
        }
        for (int round = 0; round < WIDENING; round++) {
            lumen.widen();
        }
        return lumen.taken;
    }

    /** Returns how many cubes had been taken when it was last safe. */
    private int growUntilItLeaks(Trachea trachea, Progress progress) {
        int steps = (int) (Wall.LEVEL - LOWEST) / STEP;
        int[] counts = new int[steps + 1];
        for (int step = 1; step <= steps; step++) {
            progress.step("Following the airway", (double) step / steps);
            for (int i = 0; i < count && count < GREATEST_MM3; i++) {
                takeNeighbours(cubes[i], LOWEST + step * STEP);
            }
            counts[step] = count;
            int before = counts[step - 1];
            if (count >= GREATEST_MM3
                    || (isFilled(before, trachea) && count - before > EXPLOSION * before + 2 * trachea.volumeMm3())) {
                int safe = step - 1;
                while (safe > step - 1 - STEPS_BACK && safe > 0 && isFilled(counts[safe - 1], trachea)) {
                    safe--;
                }
                return counts[safe];
            }
        }
        return count;
    }

    private static boolean isFilled(int cubeCount, Trachea trachea) {
        return cubeCount > 0.7 * trachea.volumeMm3();
    }

    private void keep(int first) {
        for (; count > first; count--) {
            taken.clear(cubes[count - 1]);
        }
    }

    private void widen() {
        int before = count;
        for (int i = 0; i < before; i++) {
            takeNeighbours(cubes[i], Wall.LEVEL);
        }
    }

    private void takeNeighbours(int cube, float threshold) {
        for (int face : faces) {
            takeIfBelow(cube + face, threshold);
        }
    }

    private void takeIfBelow(int cube, float threshold) {
        if (block.value(cube) < threshold && !taken.get(cube) && count < cubes.length) {
            taken.set(cube);
            cubes[count++] = cube;
        }
    }
}
