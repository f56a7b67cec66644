/** The simulated scope in the desktop: its Webcam Capture driver, and the action that sets it up. */
@NullMarked
package org.orthoscope.simulator.ui;

import org.jspecify.annotations.NullMarked;
