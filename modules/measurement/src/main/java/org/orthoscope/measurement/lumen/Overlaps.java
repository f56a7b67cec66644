package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.optics.RawPoint;

/**
 * Frees a rim from the rings behind it.
 *
 * <p>A dark ring that shows just inside a rim can be the clearer edge, and so draws a path off the rim for a stretch. The rim
 * gives itself away there: it forks from the path outwards and joins it again, and the brightness steps more across it. The
 * outer edge of such a fork hides the inner one, and so is in front.
 */
final class Overlaps {
    private static final double STEP_CELLS = 0.25;

    /** A ring that is further inside than this no longer draws a path to itself. */
    private static final double WIDEST_CELLS = 9;

    /** A fork starts and ends no wider than this. */
    private static final double MERGED_CELLS = 2.5;

    private static final int FEWEST_POINTS = 5;

    private final EdgeMap edges;
    private final Raster brightness;
    private final double cellPx;

    Overlaps(Shading shading, EdgeMap edges) {
        this.edges = edges;
        brightness = shading.coarse();
        cellPx = shading.cellPx();
    }

    /** The line, moved out wherever it ran behind an edge. Empty if it nowhere did. */
    Optional<Ring> inFrontOf(Ring ring) {
        int count = ring.size();
        // Two edges that blur into one still rise for longer than one alone.
        double[] ends = ring.each(i -> riseEndsCells(ring, i));
        double usual = Samples.quantile(ends, 0.5);
        double[] outerCells = ring.each(i -> ends[i] - usual > 1 ? ends[i] - usual : Double.NaN);
        double[] moves = new double[count];
        for (int first = 0; first < count; first++) {
            if (Double.isNaN(outerCells[first]) || goesOn(outerCells, first + count - 1)) {
                continue;
            }
            int last = first;
            while (goesOn(outerCells, last)) {
                last++;
            }
            int[] stretch =
                    IntStream.rangeClosed(first, last).map(i -> i % count).toArray();
            if (isFork(stretch, outerCells) && stepsMore(ring, stretch, outerCells)) {
                Arrays.stream(stretch).forEach(i -> moves[i] = outerCells[i] * cellPx);
            }
        }
        return Arrays.stream(moves).anyMatch(px -> px > 0) ? Optional.of(ring.moved(i -> moves[i])) : Optional.empty();
    }

    /** Whether the edge outside one point is also outside the next. */
    private static boolean goesOn(double[] outerCells, int index) {
        return Math.abs(outerCells[index % outerCells.length] - outerCells[(index + 1) % outerCells.length]) <= 1.5;
    }

    private static boolean isFork(int[] stretch, double[] outerCells) {
        return stretch.length >= FEWEST_POINTS
                && Math.max(outerCells[stretch[0]], outerCells[stretch[stretch.length - 1]]) <= MERGED_CELLS;
    }

    /** A ring is a line, with much the same brightness on its two sides. */
    private boolean stepsMore(Ring ring, int[] stretch, double[] outerCells) {
        return Arrays.stream(stretch)
                        .mapToDouble(i -> {
                            double inside = Math.max(
                                    brightness.at(ring.outwards(i, -WIDEST_CELLS / 2 * cellPx)),
                                    brightness.at(ring.outwards(i, -WIDEST_CELLS * cellPx)));
                            double between = brightness.at(ring.outwards(i, outerCells[i] / 2 * cellPx));
                            double outside = brightness.at(ring.outwards(i, (outerCells[i] + MERGED_CELLS) * cellPx));
                            return (outside - between) - (between - inside);
                        })
                        .sum()
                > 0;
    }

    /** How far out the last clear rise is. Not a number if there is none. */
    private double riseEndsCells(Ring ring, int index) {
        for (double cells = WIDEST_CELLS; cells >= 0; cells -= STEP_CELLS) {
            if (clarity(ring, index, cells) >= EdgeMap.CLEAR) {
                return cells;
            }
        }
        return Double.NaN;
    }

    private double clarity(Ring ring, int index, double outwardsCells) {
        RawPoint at = ring.outwards(index, outwardsCells * cellPx);
        RawPoint beyond = ring.outwards(index, outwardsCells * cellPx + 1);
        return edges.clarity(at, beyond.x() - at.x(), beyond.y() - at.y());
    }
}
