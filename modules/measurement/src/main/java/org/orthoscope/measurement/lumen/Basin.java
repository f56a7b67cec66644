package org.orthoscope.measurement.lumen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.RawPoint;

/**
 * The dark region around a seed.
 *
 * <p>Think of brightness as height, and flood from the seed. Each water level gives a region, and the one with the
 * steepest shore is taken: where tissue hides what lies behind it, brightness jumps, whereas along a wall it only fades.
 */
final class Basin {
    private static final int LEVELS = 256;
    private static final int DRY = LEVELS;
    private static final int FEWEST_CELLS = 20;
    private static final double MOST_OF_FIELD = 0.8;

    /** The share of the tissue's brightness by which the level is varied, to see how firmly the shore stands. */
    private static final double SWELL = 0.07;

    /** East, south, west, north: clockwise on the screen. */
    private static final int[] STEP_X = {1, 0, -1, 0};

    private static final int[] STEP_Y = {0, 1, 0, -1};

    private final Brightness brightness;
    private final int[] floodedAt;
    private final int level;
    private final double steepness;
    private final double playCells;

    private Basin(Brightness brightness, int[] floodedAt, int level, double steepness, double playCells) {
        this.brightness = brightness;
        this.floodedAt = floodedAt;
        this.level = level;
        this.steepness = steepness;
        this.playCells = playCells;
    }

    /** Empty if no level gives a region of a plausible size. */
    static Optional<Basin> around(int seed, Brightness brightness) {
        int[] floodedAt = flood(seed, brightness);
        // Each holds what changes as the water reaches a level.
        int[] cells = new int[LEVELS + 1];
        int[] shore = new int[LEVELS + 1];
        int[] rim = new int[LEVELS + 1];
        double[] rise = new double[LEVELS + 1];
        for (int cell = 0; cell < floodedAt.length; cell++) {
            cells[floodedAt[cell]]++;
            for (int side = 0; side < 4 && floodedAt[cell] != DRY; side++) {
                int next = neighbour(brightness, cell, side);
                if (next < 0) {
                    rim[floodedAt[cell]]++;
                } else if (floodedAt[next] > floodedAt[cell]) {
                    // The root weighs a step in the shade as fairly as the edge of a highlight.
                    double step = Math.sqrt(brightness.at(next)) - Math.sqrt(brightness.at(cell));
                    shore[floodedAt[cell]]++;
                    shore[floodedAt[next]]--;
                    rise[floodedAt[cell]] += step;
                    rise[floodedAt[next]] -= step;
                }
            }
        }
        Stream.of(cells, shore, rim).forEach(changes -> Arrays.parallelPrefix(changes, Integer::sum));
        Arrays.parallelPrefix(rise, Double::sum);

        // The field stop is no evidence of an edge, but a lumen may well run into it.
        IntToDoubleFunction steepness = level -> rise[level] / (shore[level] + 0.25 * rim[level]);
        IntToDoubleFunction radius = level -> Math.sqrt(cells[Math.min(level, LEVELS - 1)] / Math.PI);
        return IntStream.range(0, LEVELS)
                .filter(level -> cells[level] >= FEWEST_CELLS && cells[level] < MOST_OF_FIELD * cells[LEVELS - 1])
                .filter(level -> steepness.applyAsDouble(level) > 0)
                .boxed()
                .max(Comparator.comparingDouble(steepness::applyAsDouble))
                .map(best -> {
                    int swell = (int) Math.round(SWELL * Math.max(best, brightness.quantile(0.5)));
                    int higher = best + swell;
                    int lower = Math.max(floodedAt[seed], best - swell);
                    double playCells = radius.applyAsDouble(higher) - radius.applyAsDouble(lower);
                    return new Basin(brightness, floodedAt, best, steepness.applyAsDouble(best), playCells);
                });
    }

    /** For each cell, the level at which water from the seed reaches it. */
    private static int[] flood(int seed, Brightness brightness) {
        int[] floodedAt = new int[brightness.size()];
        Arrays.fill(floodedAt, DRY);
        List<Deque<Integer>> waiting =
                Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(LEVELS).toList();
        floodedAt[seed] = (int) brightness.at(seed);
        waiting.get(floodedAt[seed]).add(seed);
        for (Deque<Integer> queue : waiting) {
            while (!queue.isEmpty()) {
                int cell = queue.remove();
                for (int side = 0; side < 4; side++) {
                    int next = neighbour(brightness, cell, side);
                    if (next >= 0 && floodedAt[next] == DRY) {
                        floodedAt[next] = Math.max(floodedAt[cell], (int) brightness.at(next));
                        waiting.get(floodedAt[next]).add(next);
                    }
                }
            }
        }
        return floodedAt;
    }

    private static int neighbour(Brightness brightness, int cell, int side) {
        return brightness.cell(cell % brightness.width() + STEP_X[side], cell / brightness.width() + STEP_Y[side]);
    }

    /** The mean rise of the root of brightness across its shore. */
    double steepness() {
        return steepness;
    }

    /** How much its radius changes with a small swell: little within a sharp rim, much where the rim fades. */
    double playPx() {
        return playCells * brightness.cellPx();
    }

    boolean contains(int cell) {
        return cell >= 0 && floodedAt[cell] <= level;
    }

    /** Its outer shore, clockwise along the sides of its cells. Islands, such as highlights, count as inside. */
    Ring shore() {
        int first = 0;
        while (!contains(first)) {
            first++;
        }
        List<RawPoint> corners = new ArrayList<>();
        int x = first % brightness.width();
        int y = first / brightness.width();
        int heading = 0;
        do {
            corners.add(new RawPoint(x * brightness.cellPx() - 0.5, y * brightness.cellPx() - 0.5));
            x += STEP_X[heading];
            y += STEP_Y[heading];
            int left = (heading + 3) % 4;
            if (!isAheadRight(x, y, heading)) {
                heading = (heading + 1) % 4;
            } else if (isAheadRight(x, y, left)) {
                heading = left;
            }
        } while (x != first % brightness.width() || y != first / brightness.width());
        return new Ring(corners);
    }

    /** Whether the cell to the right of a step from a corner is under water. */
    private boolean isAheadRight(int x, int y, int heading) {
        return contains(brightness.cell(heading == 1 || heading == 2 ? x - 1 : x, heading >= 2 ? y - 1 : y));
    }
}
