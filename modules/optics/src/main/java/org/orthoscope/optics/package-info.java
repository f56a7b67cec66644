/**
 * The lens model and the calibration that the rest of the product relies on.
 *
 * <p>Pixel (0, 0) is the centre of the first pixel; x runs right and y down. A <em>raw</em> position is in the frame as
 * the scope delivers it. A <em>corrected</em> position is where a pinhole camera would show the same point: it has
 * square pixels, its origin at the distortion centre, and the raw frame's horizontal magnification there.
 */
@NullMarked
package org.orthoscope.optics;

import org.jspecify.annotations.NullMarked;
