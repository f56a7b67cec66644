package org.orthoscope.guidance.airway;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of cubes, numbered in the order in which they were added. Walked as it grows, it is the queue of a flood. */
final class Cubes {
    private final CubeMap numbers = new CubeMap();
    private int[] cubes = new int[1024];
    private int size;

    /** Returns whether the cube is new. */
    boolean add(int cube) {
        if (contains(cube)) {
            return false;
        }
        if (size == cubes.length) {
            cubes = Arrays.copyOf(cubes, 2 * size);
        }
        cubes[size++] = cube;
        numbers.set(cube, size);
        return true;
    }

    boolean contains(int cube) {
        return numberOf(cube) >= 0;
    }

    /** Negative for a cube that is not in the set. */
    int numberOf(int cube) {
        return numbers.get(cube) - 1;
    }

    int get(int number) {
        return cubes[number];
    }

    int size() {
        return size;
    }

    IntStream stream() {
        return Arrays.stream(cubes, 0, size);
    }

    void clear() {
        while (size > 0) {
            numbers.set(cubes[--size], 0);
        }
    }
}
