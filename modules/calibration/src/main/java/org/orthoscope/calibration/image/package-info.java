/** Grey pictures at several scales, and the field stop in them. */
@NullMarked
package org.orthoscope.calibration.image;

import org.jspecify.annotations.NullMarked;
