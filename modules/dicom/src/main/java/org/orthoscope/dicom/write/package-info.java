/** Writes DICOM files, in explicit little-endian encoding and UTF-8. */
@NullMarked
package org.orthoscope.dicom.write;

import org.jspecify.annotations.NullMarked;
