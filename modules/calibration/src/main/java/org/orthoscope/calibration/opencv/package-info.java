/** Exchange of calibrations with OpenCV. */
@NullMarked
package org.orthoscope.calibration.opencv;

import org.jspecify.annotations.NullMarked;
