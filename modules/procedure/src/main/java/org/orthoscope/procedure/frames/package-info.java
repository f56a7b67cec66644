/** Decides, for windows and commands alike, which calibration applies to a frame and what must be said beside it. */
@NullMarked
package org.orthoscope.procedure.frames;

import org.jspecify.annotations.NullMarked;
