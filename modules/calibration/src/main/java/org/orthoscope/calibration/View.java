package org.orthoscope.calibration;

import java.util.Optional;
import org.orthoscope.optics.picture.Picture;

/**
 * A picture of the target.
 *
 * @param name what to call it in a message
 * @param distance if the user measured it
 */
public record View(String name, Picture picture, Optional<Distance> distance) {
    public static View of(String name, Picture picture) {
        return new View(name, picture, Optional.empty());
    }
}
