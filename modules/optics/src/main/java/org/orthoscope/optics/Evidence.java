package org.orthoscope.optics;

import java.util.List;
import java.util.Optional;

/**
 * What a calibration was made from, and how well it fits.
 *
 * @param fieldOfViewDeg the angle across the field stop, horizontally through the distortion centre; present with
 *     the focal length
 * @param tipOffsetMm how far the projection centre lies behind the scope's tip. Unless views at known distances
 *     determined it, it is a guess. See {@link Calibration#tipOffsetMm}.
 */
public record Evidence(
        Method method,
        Target target,
        List<Observation> observations,
        Quality quality,
        UncertaintyMap uncertainty,
        Optional<Estimate> fieldOfViewDeg,
        Estimate tipOffsetMm) {
    public Evidence {
        observations = List.copyOf(observations);
    }
}
