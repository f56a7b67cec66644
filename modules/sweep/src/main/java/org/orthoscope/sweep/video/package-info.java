/** Brings the frames of a feed or a file to a sweep, and keeps a few of them to show. */
@NullMarked
package org.orthoscope.sweep.video;

import org.jspecify.annotations.NullMarked;
