/** What every window shows of the procedure. */
@NullMarked
package org.orthoscope.room;

import org.jspecify.annotations.NullMarked;
