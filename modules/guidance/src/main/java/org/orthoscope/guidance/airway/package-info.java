/** The airway in a CT: its wall, its lumen, its centre line and its cross-sections. */
@NullMarked
package org.orthoscope.guidance.airway;

import org.jspecify.annotations.NullMarked;
