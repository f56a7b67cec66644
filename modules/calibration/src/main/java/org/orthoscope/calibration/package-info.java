/** Turns pictures of a target into a calibration. Start at {@link org.orthoscope.calibration.Calibrator}. */
@NullMarked
package org.orthoscope.calibration;

import org.jspecify.annotations.NullMarked;
