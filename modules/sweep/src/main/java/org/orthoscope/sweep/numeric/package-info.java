/** Linear algebra and robust statistics, in the forms that the inner loops need. */
@NullMarked
package org.orthoscope.sweep.numeric;

import org.jspecify.annotations.NullMarked;
