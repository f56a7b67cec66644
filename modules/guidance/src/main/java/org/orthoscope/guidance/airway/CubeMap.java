package org.orthoscope.guidance.airway;

import org.jspecify.annotations.Nullable;

/** A number for each cube of a {@link Lattice}, which is 0 until it is set. Only the parts in use take memory. */
final class CubeMap {
    /** Cubes are kept in bricks of 16 a side: the low four bits of each coordinate give the place in the brick. */
    private static final int LOW = 4;

    private static final int HIGH = Lattice.BITS - LOW;

    private final int[] @Nullable [] bricks = new int[1 << (3 * HIGH)][];

    int get(int cube) {
        int[] brick = bricks[gather(cube >> LOW, HIGH)];
        return brick == null ? 0 : brick[gather(cube, LOW)];
    }

    void set(int cube, int value) {
        int index = gather(cube >> LOW, HIGH);
        int[] brick = bricks[index];
        if (brick == null) {
            brick = new int[1 << (3 * LOW)];
            bricks[index] = brick;
        }
        brick[gather(cube, LOW)] = value;
    }

    /** The lowest bits of the three coordinates, side by side. */
    private static int gather(int cube, int bits) {
        int mask = (1 << bits) - 1;
        return (cube & mask)
                | (cube >> Lattice.BITS & mask) << bits
                | (cube >> (2 * Lattice.BITS) & mask) << (2 * bits);
    }
}
