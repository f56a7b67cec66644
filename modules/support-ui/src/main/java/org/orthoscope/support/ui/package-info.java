/** The doctor's report, in the Help menu. */
@NullMarked
package org.orthoscope.support.ui;

import org.jspecify.annotations.NullMarked;
