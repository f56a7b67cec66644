/** Writing video files: recording a feed, and correcting a file. */
@NullMarked
package org.orthoscope.capture.video;

import org.jspecify.annotations.NullMarked;
