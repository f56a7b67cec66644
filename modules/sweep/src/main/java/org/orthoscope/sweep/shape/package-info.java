/** Puts a surface through those places, and cuts it into sections. */
@NullMarked
package org.orthoscope.sweep.shape;

import org.jspecify.annotations.NullMarked;
