package org.orthoscope.sweep;

import java.util.Optional;
import org.orthoscope.optics.Pose;

/**
 * Where the lens was in one frame, in the sweep's unit and in the first frame's axes: x right, y down, z forward.
 *
 * @param pose absent where the track was lost
 */
public record Viewpoint(double seconds, Optional<Pose> pose) {}
