/** Measures speed and memory. Figures are compared within one run, since machines differ. */
@NullMarked
package org.orthoscope.benchmarks;

import org.jspecify.annotations.NullMarked;
