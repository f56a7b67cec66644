/** An airway with its bends taken out, whether it comes from a sweep or from a CT. */
@NullMarked
package org.orthoscope.room.tube;

import org.jspecify.annotations.NullMarked;
