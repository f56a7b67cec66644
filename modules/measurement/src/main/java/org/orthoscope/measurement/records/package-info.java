/** Keeps studies in the registry, and reads them back. */
@NullMarked
package org.orthoscope.measurement.records;

import org.jspecify.annotations.NullMarked;
