/** Finds the target's dots or corners, gives each its row and column, and measures it to a fraction of a pixel. */
@NullMarked
package org.orthoscope.calibration.grid;

import org.jspecify.annotations.NullMarked;
