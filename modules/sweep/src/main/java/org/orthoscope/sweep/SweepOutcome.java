package org.orthoscope.sweep;

import java.util.List;

/** What a sweep comes to, if it is not refused. */
public sealed interface SweepOutcome permits SweptAirway, MovingWall {

    /** One for each frame that was given. */
    List<Viewpoint> path();
}
