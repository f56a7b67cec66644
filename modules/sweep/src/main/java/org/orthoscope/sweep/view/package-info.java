/** A swept wall as it is shown: in the video's frames, unrolled, and as a solid. What was never seen is left out. */
@NullMarked
package org.orthoscope.sweep.view;

import org.jspecify.annotations.NullMarked;
