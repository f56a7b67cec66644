/** The report of a whole procedure. */
@NullMarked
package org.orthoscope.measurement.summary;

import org.jspecify.annotations.NullMarked;
