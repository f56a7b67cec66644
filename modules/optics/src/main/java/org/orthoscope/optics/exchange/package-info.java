/** Calibrations in files: Orthoscope's own format, and OpenCV's. */
@NullMarked
package org.orthoscope.optics.exchange;

import org.jspecify.annotations.NullMarked;
