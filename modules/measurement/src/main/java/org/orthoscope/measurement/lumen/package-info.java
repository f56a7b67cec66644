/** Finds the rims of an airway in a raw frame. {@link org.orthoscope.measurement.lumen.RimFinder} is the way in. */
@NullMarked
package org.orthoscope.measurement.lumen;

import org.jspecify.annotations.NullMarked;
