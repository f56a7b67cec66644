/** A sweep with what the physician chose in it, and how that is stored. */
@NullMarked
package org.orthoscope.sweep.record;

import org.jspecify.annotations.NullMarked;
