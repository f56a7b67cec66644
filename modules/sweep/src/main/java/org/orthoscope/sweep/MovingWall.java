package org.orthoscope.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.measurement.Interval;

/**
 * An airway that breathed or collapsed, and so has no one shape.
 *
 * @param breath how the lumen in view changed
 */
public record MovingWall(List<Viewpoint> path, List<Moment> breath) implements SweepOutcome {

    /**
     * The lumen at one time.
     *
     * @param areaPercent of the widest moment's
     */
    public record Moment(double seconds, Interval areaPercent) {}

    public MovingWall {
        path = List.copyOf(path);
        breath = List.copyOf(breath);
    }

    public Moment narrowest() {
        return Collections.min(
                breath,
                Comparator.comparingDouble(moment -> moment.areaPercent().value()));
    }
}
