package org.orthoscope.sweep;

import java.util.List;
import java.util.OptionalInt;
import org.orthoscope.optics.Estimate;

/**
 * A rigid airway, in the axes of its {@link Viewpoint}s.
 *
 * @param sections in the order of their distance along it
 * @param proposed the sections to measure, until the user drags them elsewhere
 * @param travel how far the lens went between the first frame and the last
 * @param pathShare the standard deviation that the path leaves in any length, as a share of it
 * @param focalShare  the same for the calibration
 * @param rimUnmeasured whether the video shows a rim, or wall that stands in the lumen, that is not among the sections
 *
 */
public record SweptAirway(
        List<Viewpoint> path,
        List<CrossSection> sections,
        Choice proposed,
        Estimate travel,
        double pathShare,
        double focalShare,
        boolean rimUnmeasured)
        implements SweepOutcome {

    /**
     * Two of the sections that have a size, by their place in the list.
     *
     * @param normal absent if no stretch of even width was seen
     */
    public record Choice(int narrowest, OptionalInt normal) {}

    public SweptAirway {
        path = List.copyOf(path);
        sections = List.copyOf(sections);
    }
}
