/** What goes on paper: targets, and certificates with their figures. */
@NullMarked
package org.orthoscope.calibration.print;

import org.jspecify.annotations.NullMarked;
