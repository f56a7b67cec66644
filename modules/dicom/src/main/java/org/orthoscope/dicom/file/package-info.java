/** The elements and the header of a DICOM file, whatever it shows. */
@NullMarked
package org.orthoscope.dicom.file;

import org.jspecify.annotations.NullMarked;
