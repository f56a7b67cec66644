package org.orthoscope.sweep.track;

import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Vector3;

/**
 * All that is kept of a frame.
 *
 * @param sightings in the order of their patches
 * @param followed how many of them go on from the frame before
 * @param movedPx how far those have typically moved
 * @param lumen the direction of the darkest place, in the lens's axes
 * @param depthOfView how much darker that is than the usual wall, in the logarithm of brightness
 */
public record TrackedFrame(
        List<Sighting> sightings,
        int followed,
        double movedPx,
        Vector3 lumen,
        double depthOfView,
        Optional<Silhouette> silhouette) {}
