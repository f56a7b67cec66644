/** Reads the lens files of OpenCV, ROS and Kalibr, and fits Orthoscope's lens to them. */
@NullMarked
package org.orthoscope.calibration.opencv.read;

import org.jspecify.annotations.NullMarked;
