/** Cameras and frame grabbers: which one is which, its modes, and the drivers of each system. */
@NullMarked
package org.orthoscope.capture.grabber;

import org.jspecify.annotations.NullMarked;
