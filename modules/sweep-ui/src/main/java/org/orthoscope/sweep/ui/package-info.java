/** The Sweep key in Live, and the window that shows a sweep's result. */
@NullMarked
package org.orthoscope.sweep.ui;

import org.jspecify.annotations.NullMarked;
