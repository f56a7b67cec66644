package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Connected components. */
final class Patches {
    private Patches() {}

    /** The cells that pass a test, in groups that are joined by their sides. */
    static List<int[]> of(Grid grid, IntPredicate member) {
        var left = new BitSet();
        IntStream.range(0, grid.size()).filter(member).forEach(left::set);
        List<int[]> patches = new ArrayList<>();
        int[] queue = new int[grid.size()];
        for (int start = left.nextSetBit(0); start >= 0; start = left.nextSetBit(start)) {
            int count = 0;
            queue[count++] = start;
            left.clear(start);
            for (int next = 0; next < count; next++) {
                int column = queue[next] % grid.width();
                int row = queue[next] / grid.width();
                for (int side = 0; side < 4; side++) {
                    int cell = side < 2 ? grid.cell(column + 2 * side - 1, row) : grid.cell(column, row + 2 * side - 5);
                    if (cell >= 0 && left.get(cell)) {
                        left.clear(cell);
                        queue[count++] = cell;
                    }
                }
            }
            patches.add(Arrays.copyOf(queue, count));
        }
        return patches;
    }
}
