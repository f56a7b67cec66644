package org.orthoscope.calibration.grid;

import java.util.List;
import org.orthoscope.optics.Jacobian;

/** How a lattice's rows and columns lie on the card. A hexagonal grid can be counted in two ways. */
public enum Layout {
    SQUARE(0),
    HEXAGONAL(0.5),
    HEXAGONAL_OBTUSE(-0.5);

    /** The sixth neighbour is as near as the first on a hexagonal grid, and √2 times as far on a square one. */
    private static final double HEXAGON = 1.25;

    private final double cosine;

    Layout(double cosine) {
        this.cosine = cosine;
    }

    /** Whether the rising distances from a mark to its neighbours are those of a hexagonal grid. */
    static boolean isHexagon(List<Double> distances) {
        return distances.size() >= 6 && distances.get(5) < HEXAGON * distances.get(0);
    }

    /** From columns and rows to pitches on the card. */
    public Jacobian steps() {
        return new Jacobian(1, cosine, 0, Math.sqrt(1 - cosine * cosine));
    }
}
