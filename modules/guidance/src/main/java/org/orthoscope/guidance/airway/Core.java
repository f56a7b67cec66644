package org.orthoscope.guidance.airway;

import java.util.PriorityQueue;
import org.orthoscope.base.Progress;

/**
 * The dark middle of a lumen, grown from a seed with the darkest cubes first. Two tests stop a leak where it happens.
 *
 * <p>A cube must lie in a {@linkplain Basins basin}, as open lung does not. But a recess between vessels does, and a
 * thin wall may let the growth over into one. So before the growth passes over a cube, it looks at all that lies
 * downhill from there. If that drains into open lung, the cube is on the watershed between lung and airway, and stays out.
 */
final class Core {
    /** More than any airway tree holds. */
    private static final int GREATEST_MM3 = 250_000;

    /** A brighter cube is more wall than air. */
    private static final int BRIGHTEST = -750;

    /** Fewer open cubes than this may be the lining of a bronchus whose wall has a gap. */
    private static final int OPEN_LUNG_CUBES = 20;

    private static final int[] FACES = Lattice.faces();

    private final Lattice lattice;
    private final Basins basins;
    private final Cubes cubes = new Cubes();
    private final Cubes offered = new Cubes();
    private final Cubes clear = new Cubes();
    private final Cubes lung = new Cubes();
    private final Cubes downhill = new Cubes();

    /** Each is a value in the upper half and a cube in the lower. */
    private final PriorityQueue<Long> waiting = new PriorityQueue<>();

    Core(Lattice lattice, Basins basins) {
        this.lattice = lattice;
        this.basins = basins;
    }

    /** Puts a cube in line for the tests. */
    void offer(int cube) {
        if (lattice.value(cube) < BRIGHTEST && offered.add(cube)) {
            waiting.add((long) lattice.value(cube) << Integer.SIZE | cube);
        }
    }

    /** Takes a cube without a test. */
    void take(int cube) {
        cubes.add(cube);
        clear.add(cube);
        for (int face : FACES) {
            offer(cube + face);
        }
    }

    /** Returns whether there is a core, and no more of it than an airway could hold. */
    boolean grow(Progress progress) {
        for (int tested = 0; !waiting.isEmpty() && cubes.size() <= GREATEST_MM3; tested++) {
            if (tested % 1024 == 0) {
                progress.step("Following the airway", (double) cubes.size() / GREATEST_MM3);
            }
            int cube = waiting.remove().intValue();
            if (!lung.contains(cube)
                    && (basins.isPlainLumen(cube) || (basins.isInNarrowBasin(cube) && !drainsToLung(cube)))) {
                take(cube);
            }
        }
        return cubes.size() > 0 && cubes.size() <= GREATEST_MM3;
    }

    /** Remembers the answer for all that lies downhill, so that no cube is looked at twice. */
    private boolean drainsToLung(int cube) {
        if (clear.contains(cube)) {
            return false;
        }
        int level = Math.min(BRIGHTEST, lattice.value(cube));
        int open = 0;
        boolean drains = false;
        downhill.clear();
        downhill.add(cube);
        for (int i = 0; i < downhill.size() && !drains; i++) {
            for (int face : FACES) {
                int next = downhill.get(i) + face;
                if (lattice.value(next) <= level && !clear.contains(next) && downhill.add(next)) {
                    drains = drains || lung.contains(next) || (basins.isOpen(next) && ++open == OPEN_LUNG_CUBES);
                }
            }
        }
        downhill.stream().forEach((drains ? lung : clear)::add);
        return drains;
    }

    /** The lumen out to its wall. It widens only uphill, so that the crest of a thin wall stops it. */
    Cubes widened(int byMm) {
        var lumen = new Cubes();
        cubes.stream().forEach(lumen::add);
        int next = 0;
        for (int round = 0; round < byMm; round++) {
            for (int end = lumen.size(); next < end; next++) {
                int cube = lumen.get(next);
                for (int face : FACES) {
                    int value = lattice.value(cube + face);
                    if (value < Wall.LEVEL && value >= lattice.value(cube) && !lung.contains(cube + face)) {
                        lumen.add(cube + face);
                    }
                }
            }
        }
        return lumen;
    }
}
