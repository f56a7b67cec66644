/** Least squares, on EJML, and the few statistics that the rest needs. */
@NullMarked
package org.orthoscope.calibration.solve;

import org.jspecify.annotations.NullMarked;
