package org.orthoscope.guidance.ui;

import java.util.Optional;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * All that the linked views draw from, at one moment.
 *
 * @param tip the real scope's if there is a fix, and otherwise a virtual one's
 * @param pagedMm how far the slices have been paged away from the tip
 * @param zoom of the slices
 * @param optics those of the video on show
 */
record Situation(
        Anatomy anatomy,
        Pose tip,
        Optional<Fix> fix,
        Optional<Target> target,
        Vector3 pagedMm,
        GreyScale greys,
        double zoom,
        Optional<Optics> optics) {
    /** A marked point, with the way to it if the airway was found. */
    record Target(Vector3 pointMm, Optional<Route> route) {}
}
