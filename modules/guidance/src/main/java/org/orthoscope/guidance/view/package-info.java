/** Pictures of a CT: the view from inside the airway, and slices in any plane. */
@NullMarked
package org.orthoscope.guidance.view;

import org.jspecify.annotations.NullMarked;
