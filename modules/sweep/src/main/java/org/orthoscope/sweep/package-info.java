/** Measures an airway from the video of one withdrawal. Lengths are in a sweep's own unit until it is given a scale. */
@NullMarked
package org.orthoscope.sweep;

import org.jspecify.annotations.NullMarked;
