package org.orthoscope.guidance.match;

import java.util.Arrays;

/**
 * Tells the picture from the black around it. A calibration may not know of a surround: it can be imported, or the
 * processor can mask the corners in one mode alone. Its edge would be the strongest in the frame.
 *
 * <p>The picture is the largest lit patch, which leaves out a caption in a corner. A field stop is convex, so a black
 * place with picture on all four sides is a dark lumen, and stays.
 */
final class Surround {
    private Surround() {}

    /** Takes and gives one flag for each place on a square grid. The result keeps one cell clear of the black. */
    static boolean[] picture(boolean[] lit, boolean[] black, int side) {
        boolean[] patch = largestPatch(lit, side);
        boolean[] inRows = spanned(patch, side, side, 1);
        boolean[] inColumns = spanned(patch, side, 1, side);
        boolean[] picture = new boolean[lit.length];
        for (int place = 0; place < lit.length; place++) {
            picture[place] = (lit[place] || black[place]) && inRows[place] && inColumns[place];
        }
        for (int place = 0; place < lit.length; place++) {
            if (black[place] && !(inRows[place] && inColumns[place])) {
                for (int way = 0; way < 4; way++) {
                    picture[beside(place, way, side)] = false;
                }
            }
        }
        return picture;
    }

    private static boolean[] largestPatch(boolean[] lit, int side) {
        boolean[] reached = new boolean[lit.length];
        int[] queue = new int[lit.length];
        int[] largest = {};
        for (int seed = 0; seed < lit.length; seed++) {
            int count = 0;
            if (lit[seed] && !reached[seed]) {
                reached[seed] = true;
                queue[count++] = seed;
            }
            for (int next = 0; next < count; next++) {
                for (int way = 0; way < 4; way++) {
                    int place = beside(queue[next], way, side);
                    if (lit[place] && !reached[place]) {
                        reached[place] = true;
                        queue[count++] = place;
                    }
                }
            }
            largest = count > largest.length ? Arrays.copyOf(queue, count) : largest;
        }
        boolean[] patch = new boolean[lit.length];
        for (int place : largest) {
            patch[place] = true;
        }
        return patch;
    }

    /** The neighbour in one of four directions, or the place itself at the grid's edge. */
    private static int beside(int place, int way, int side) {
        return switch (way) {
            case 0 -> place % side > 0 ? place - 1 : place;
            case 1 -> place % side < side - 1 ? place + 1 : place;
            case 2 -> place >= side ? place - side : place;
            default -> place < side * (side - 1) ? place + side : place;
        };
    }

    /** From the patch's first place in each line to its last. The strides choose between rows and columns. */
    private static boolean[] spanned(boolean[] patch, int side, int lineStride, int stride) {
        boolean[] spanned = new boolean[patch.length];
        for (int line = 0; line < side; line++) {
            int first = side;
            int last = -1;
            for (int i = 0; i < side; i++) {
                if (patch[line * lineStride + i * stride]) {
                    first = Math.min(first, i);
                    last = i;
                }
            }
            for (int i = first; i <= last; i++) {
                spanned[line * lineStride + i * stride] = true;
            }
        }
        return spanned;
    }
}
