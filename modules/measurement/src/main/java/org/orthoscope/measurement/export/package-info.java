/** Annotated pictures, and a study as PDF, CSV and DICOM. */
@NullMarked
package org.orthoscope.measurement.export;

import org.jspecify.annotations.NullMarked;
