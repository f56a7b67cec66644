/** Loads FFmpeg for video and for compressed CT. */
@NullMarked
package org.orthoscope.ffmpeg;

import org.jspecify.annotations.NullMarked;
