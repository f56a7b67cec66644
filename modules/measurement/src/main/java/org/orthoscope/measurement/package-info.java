/**
 * Turns marks on a frame into values with 95% intervals.
 *
 * <p>A {@link Study} holds what the physician drew and typed. {@link Results#of} works out what follows from it. Marks
 * are kept in raw-frame coordinates, and the lines between their points are straight in the corrected picture.
 */
@NullMarked
package org.orthoscope.measurement;

import org.jspecify.annotations.NullMarked;
