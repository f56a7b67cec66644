/** The method {@code best}: the lens and the target's poses solved together, and how sure that solution is. */
@NullMarked
package org.orthoscope.calibration.fit;

import org.jspecify.annotations.NullMarked;
