/** Virtual guidance: the airway in a CT, views of it, and the matching of video to it. */
@NullMarked
package org.orthoscope.guidance;

import org.jspecify.annotations.NullMarked;
