package org.orthoscope.measurement.lumen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.orthoscope.optics.RawPoint;

/**
 * The separate dark places of a frame, where a passage leads away from the lamp. They say nothing of an opening's size.
 * But a bronchus has one even when it has no sharp rim, so they show that there is a way on, or more than one.
 *
 * @param any whether the frame has such darkness at all, of whatever shape
 * @param middles of those that are roughly round
 */
record Hollows(boolean any, List<RawPoint> middles) {
    /** In logarithmic brightness, from the view's median to its darkest place. */
    private static final double LEAST_DEPTH = 0.7;

    /** They are looked for at these shares of that depth from the bottom. */
    private static final double[] LEVELS = {0.3, 0.45, 0.6};

    private static final int FEWEST_CELLS = 200;

    /** A patch's moment about its middle, over a disc's. The dark border of a view has many times this. */
    private static final double GREATEST_ELONGATION = 1.7;

    static Hollows of(Raster logBrightness) {
        Raster smooth = logBrightness.blurred(4);
        double bottom = smooth.quantile(0.002);
        double depth = smooth.quantile(0.5) - bottom;
        if (!(depth > LEAST_DEPTH)) {
            return new Hollows(false, List.of());
        }
        return new Hollows(
                true,
                DoubleStream.of(LEVELS)
                        .mapToObj(share -> below(smooth, bottom + share * depth))
                        .max(Comparator.comparingInt(List::size))
                        .orElseThrow());
    }

    boolean several() {
        return middles.size() > 1;
    }

    private static List<RawPoint> below(Raster smooth, double level) {
        Grid grid = smooth.grid();
        return Patches.of(grid, cell -> smooth.at(cell) < level).stream()
                .filter(patch -> patch.length >= FEWEST_CELLS)
                .map(patch ->
                        new Ring(Arrays.stream(patch).mapToObj(grid::middleOf).toList()))
                .filter(cells -> isRound(cells, grid.cellPx()))
                .map(Ring::middle)
                .toList();
    }

    private static boolean isRound(Ring cells, double cellPx) {
        RawPoint middle = cells.middle();
        double moment = Samples.mean(cells.each(i -> Math.pow(cells.get(i).distanceTo(middle) / cellPx, 2)));
        return moment < GREATEST_ELONGATION * cells.size() / (2 * Math.PI);
    }
}
