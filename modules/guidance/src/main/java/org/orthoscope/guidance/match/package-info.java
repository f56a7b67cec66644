/** Finds where a frame was taken, by comparing it with renderings of a CT. */
@NullMarked
package org.orthoscope.guidance.match;

import org.jspecify.annotations.NullMarked;
