/** The methods that straighten the grid's lines: that of Helferty et al., and their baseline, that of Asari et al. */
@NullMarked
package org.orthoscope.calibration.lines;

import org.jspecify.annotations.NullMarked;
