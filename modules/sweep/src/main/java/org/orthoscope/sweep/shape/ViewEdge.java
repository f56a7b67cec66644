package org.orthoscope.sweep.shape;

import java.util.List;
import java.util.Optional;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.track.TrackedFrame;

/**
 * The near end of the wall, which only the edge of the last pictures shows. No wider wall could be seen there, so the only points are
 * those that came out too close to the lens. They make a normal airway taper towards the mouth.
 *
 * @param lensZ where the lens was farthest out, in the {@link TubeAxes}
 * @param slope the tangent of the widest angle at which it saw a patch
 */
record ViewEdge(double lensZ, double slope) {
    private static final double WIDEST = 0.97;
    /** That taper leaves between these shares of the area. A tighter place is real. */
    private static final double DEEPEST_TAPER = 0.5;

    private static final double SHALLOWEST_TAPER = 0.96;
    /** How far along the airway a section's points may truly lie from it, in usual radii. */
    private static final double REACH = 0.6;

    static ViewEdge of(TrackedFrame rearmost, double lensZ) {
        return new ViewEdge(
                lensZ,
                Math.tan(Robust.quantile(
                        rearmost.sightings().stream()
                                .mapToDouble(
                                        sighting -> Math.acos(sighting.ray().z()))
                                .map(angle -> Math.min(angle, Math.PI / 2)),
                        WIDEST)));
    }

    /**
     * Takes the sizes off the sections of the taper.
     *
     * @param unit the wall's usual radius
     */
    void trim(List<CrossSection> sections, TubeAxes axes, double unit) {
        for (int i = 0; i < sections.size(); i++) {
            CrossSection section = sections.get(i);
            double widest = slope * (axes.point(section.centre()).z() - REACH * unit - lensZ);
            Optional<Double> clear = section.size()
                    .filter(size -> size.largestDiameter() / 2 < widest)
                    .map(CrossSection.Size::area);
            if (clear.isPresent()) {
                double area = clear.get();
                sections.subList(0, i)
                        .replaceAll(near -> near.withSizeIf(
                                size -> size.area() > SHALLOWEST_TAPER * area || size.area() < DEEPEST_TAPER * area));
                return;
            }
        }
    }
}
