/** The Measure window and the procedure browser. */
@NullMarked
package org.orthoscope.measurement.ui;

import org.jspecify.annotations.NullMarked;
