/** An airway along its length, straightened or as a chart, whether it comes from a sweep or from a CT. */
@NullMarked
package org.orthoscope.room.tube;

import org.jspecify.annotations.NullMarked;
