/** The one ordered queue from a station to the registry. */
@NullMarked
package org.orthoscope.procedure.filing;

import org.jspecify.annotations.NullMarked;
