/** Corrects whole pictures through a look-up table, as in Section IV of Helferty et al. */
@NullMarked
package org.orthoscope.optics.correction;

import org.jspecify.annotations.NullMarked;
