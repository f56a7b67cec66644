/** Outlines the dark opening of an airway in a raw frame. */
@NullMarked
package org.orthoscope.measurement.lumen;

import org.jspecify.annotations.NullMarked;
