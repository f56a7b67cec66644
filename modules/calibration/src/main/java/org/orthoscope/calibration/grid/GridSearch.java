package org.orthoscope.calibration.grid;

import java.util.List;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.optics.Region;

/** Looks for the target at each scale of a picture, from coarse to fine. */
public final class GridSearch {
    /** Finer levels are slow, and are searched only if the coarser ones show no grid. */
    private static final int QUICK_PIXELS = 700_000;

    private GridSearch() {}

    /** The lattices at the scale that shows the most of the target, the largest first. None if there is no target. */
    public static List<Lattice> find(Pyramid picture, Marking marking, Region field) {
        return find(picture, marking, field, Integer.MAX_VALUE);
    }

    /** As {@link #find}, but in a time that does not depend on the picture's size, so it misses the finest grids. */
    public static List<Lattice> glance(Pyramid picture, Marking marking, Region field) {
        return find(picture, marking, field, QUICK_PIXELS);
    }

    private static List<Lattice> find(Pyramid picture, Marking marking, Region field, int mostPixels) {
        List<Lattice> best = List.of();
        double bestScore = 0;
        for (int i = picture.levels().size() - 1; i >= 0; i--) {
            Grey level = picture.levels().get(i);
            boolean found = !best.isEmpty() && best.get(0).hull().area() > 0.1 * field.area();
            if (level.values().length > (found ? QUICK_PIXELS : mostPixels)) {
                break;
            }
            List<Mark> marks =
                    marking.isDot() ? DotFinder.find(level, field, marking) : CornerFinder.find(level, field);
            List<Lattice> lattices = LatticeGrower.grow(marks, marking, field);
            // By area, so that a patch of fine texture cannot outvote the target.
            double score = lattices.isEmpty()
                    ? 0
                    : lattices.get(0).hull().area() * Math.log(lattices.get(0).size());
            if (score > bestScore) {
                best = lattices;
                bestScore = score;
            }
        }
        return best;
    }
}
