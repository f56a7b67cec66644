/** The Live window. What it shows is decided in {@code Viewer}, which needs no display. */
@NullMarked
package org.orthoscope.live.ui;

import org.jspecify.annotations.NullMarked;
