/** Video for Linux, through the kernel's own calls. FFmpeg's input hides a device's identity, its kind of node and its colours. */
@NullMarked
package org.orthoscope.capture.v4l2;

import org.jspecify.annotations.NullMarked;
