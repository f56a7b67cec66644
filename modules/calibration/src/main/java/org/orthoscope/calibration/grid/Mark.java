package org.orthoscope.calibration.grid;

import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;

/**
 * Something that looks like a dot or a chessboard corner, roughly located.
 *
 * @param shape for a dot, maps the unit circle to its outline. For a corner, its columns are the directions of the two
 *     edges, with a dark square between them.
 * @param contrast in grey levels
 */
public record Mark(RawPoint at, Jacobian shape, double contrast) {}
