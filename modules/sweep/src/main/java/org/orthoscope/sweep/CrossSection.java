package org.orthoscope.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orthoscope.optics.Vector3;

/**
 * The airway at one place, at right angles to its centre line.
 *
 * @param along the distance along the centre line, which grows away from the mouth
 * @param wall {@link #CORNERS} points, at equal angles and from the same side in every section
 * @param seen for each of them, whether the video bears it out. Any other is a guess, and must not be shown
 * @param size absent unless nearly all of the wall was seen
 * @param passed whether the scope has been this far in, and so has seen it from the side
 */
public record CrossSection(
        double along, Vector3 centre, List<Vector3> wall, List<Boolean> seen, Optional<Size> size, boolean passed) {
    public static final int CORNERS = 48;

    /**
     * In the sweep's unit. The diameters are as calipers would take them.
     *
     * @param areaShare the standard deviation of the area that the wall's fit leaves, as a share of the area
     */
    public record Size(double area, double smallestDiameter, double largestDiameter, double areaShare) {}

    public CrossSection {
        wall = List.copyOf(wall);
        seen = List.copyOf(seen);
        if (wall.size() != CORNERS || seen.size() != CORNERS) {
            throw new IllegalArgumentException("A section has " + CORNERS + " corners");
        }
    }

    /** The same, but without a size that fails a test. */
    public CrossSection withSizeIf(Predicate<Size> test) {
        return new CrossSection(along, centre, wall, seen, size.filter(test), passed);
    }
}
