/** Pictures in memory and in files. */
@NullMarked
package org.orthoscope.optics.picture;

import org.jspecify.annotations.NullMarked;
