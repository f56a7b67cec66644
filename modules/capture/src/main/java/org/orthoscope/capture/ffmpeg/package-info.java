/** All calls into FFmpeg. Each object here owns native memory, must be closed, and serves one thread. */
@NullMarked
package org.orthoscope.capture.ffmpeg;

import org.jspecify.annotations.NullMarked;
