/** The window in which a scope is calibrated or checked: aim, review, accept. */
@NullMarked
package org.orthoscope.calibration.ui;

import org.jspecify.annotations.NullMarked;
