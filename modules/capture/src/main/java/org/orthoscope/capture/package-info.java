/** Where frames come from. {@link org.orthoscope.capture.Sources} finds a source, and a feed plays it. */
@NullMarked
package org.orthoscope.capture;

import org.jspecify.annotations.NullMarked;
