/** Follows patches of the wall, and its rim, from frame to frame. */
@NullMarked
package org.orthoscope.sweep.track;

import org.jspecify.annotations.NullMarked;
