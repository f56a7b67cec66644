/** A rendered scope, target and airway whose true geometry is known, for the demo and the tests. */
@NullMarked
package org.orthoscope.simulator;

import org.jspecify.annotations.NullMarked;
