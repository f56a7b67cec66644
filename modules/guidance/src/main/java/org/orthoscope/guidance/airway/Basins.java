package org.orthoscope.guidance.airway;

import static org.orthoscope.guidance.airway.Lattice.X;
import static org.orthoscope.guidance.airway.Lattice.Y;
import static org.orthoscope.guidance.airway.Lattice.Z;

import java.util.stream.IntStream;

/**
 * Tells lumen from lung, cube by cube, by whether a wall surrounds it.
 *
 * <p>Across an airway, the CT's values form a basin: a dark patch with a rim all round. Lung is as dark as a small
 * bronchus, but it runs on. So a cube is flooded within a plane, and lies in a basin if the flood stays small in any of
 * nine planes. The level of the flood follows the cube's own value, so no threshold is shared between branches.
 */
final class Basins {
    /** Two steps that span each plane: the three of radiology, and the six halfway between them. */
    private static final int[][] PLANES = {
        {X, Y}, {X, Z}, {Y, Z}, {X, Y + Z}, {X, Y - Z}, {Y, X + Z}, {Y, X - Z}, {Z, X + Y}, {Z, X - Y}
    };

    /** How far a rim must stand above the cube, in Hounsfield units. The grain of lung stays below this. */
    private static final int RIM = 120;

    /** No scanner reads air brighter. It keeps a seed in the lung from making lung pure air. */
    static final int BRIGHTEST_AIR = -960;

    /** A value within this of the trachea's is pure air. */
    private static final int PURE = 60;

    private final Lattice lattice;
    private final int air;
    private final Cubes flood = new Cubes();

    /** A small bronchus: blur lifts its lumen above air, and lowers its thin wall to little more than lung. */
    private final Kind narrow = new Kind(50, -780, new CubeMap());

    /** Anything up to the widest trachea where it forks. A wide airway has a wall that blur cannot hide. */
    private final Kind wide = new Kind(900, -650, new CubeMap());

    /** A kind of basin, with the cubes that are known to lie in one. */
    private record Kind(int mostCubes, int lowestRim, CubeMap known) {}

    /** Air is read from some cubes of the trachea, since scatter lifts it by tens of units on some scanners. */
    Basins(Lattice lattice, int[] trachea) {
        this.lattice = lattice;
        int median = IntStream.of(trachea).map(lattice::value).sorted().toArray()[trachea.length / 2];
        air = Math.max(-1000, Math.min(BRIGHTEST_AIR, median));
    }

    /** Pure air within a firm wall, as in the trachea and the large bronchi. */
    boolean isPlainLumen(int cube) {
        return lattice.value(cube) <= air + PURE && liesIn(wide, cube);
    }

    /** Whether the cube lies in a basin so narrow that blur explains any value. */
    boolean isInNarrowBasin(int cube) {
        return liesIn(narrow, cube);
    }

    /** Whether the cube lies in no basin of either kind, as most of the lung does. */
    boolean isOpen(int cube) {
        return wide.known.get(cube) == 0 && !liesIn(narrow, cube) && !liesIn(wide, cube);
    }

    private boolean liesIn(Kind kind, int cube) {
        int level = Math.max(kind.lowestRim, lattice.value(cube) + RIM);
        for (int plane = 0; plane < PLANES.length && kind.known.get(cube) == 0; plane++) {
            if (holdsFlood(cube, PLANES[plane], level, kind.mostCubes)) {
                // The flood from any cube of this basin that lies far enough under its level would be part of this one.
                flood.stream()
                        .filter(other -> lattice.value(other) + RIM <= level)
                        .forEach(other -> kind.known.set(other, 1));
            }
        }
        return kind.known.get(cube) != 0;
    }

    private boolean holdsFlood(int cube, int[] plane, int level, int mostCubes) {
        int[] steps = {plane[0], -plane[0], plane[1], -plane[1]};
        flood.clear();
        flood.add(cube);
        for (int i = 0; i < flood.size(); i++) {
            for (int step : steps) {
                int next = flood.get(i) + step;
                int value = lattice.value(next);
                if (value == Lattice.UNSCANNED || (value < level && flood.add(next) && flood.size() > mostCubes)) {
                    return false;
                }
            }
        }
        return true;
    }
}
