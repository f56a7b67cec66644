package org.orthoscope.capture;

import org.orthoscope.optics.picture.Picture;

/**
 * A picture as its source delivered it. All listeners share the picture, so none may write to it.
 *
 * @param receivedNanos when the driver stamped it, or else handed it over, on the clock of {@link System#nanoTime}
 */
public record Frame(Source source, Picture picture, long receivedNanos) implements Signal {}
