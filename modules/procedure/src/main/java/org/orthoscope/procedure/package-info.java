/** The procedure that is open at a station, and all that belongs to its patient. */
@NullMarked
package org.orthoscope.procedure;

import org.jspecify.annotations.NullMarked;
