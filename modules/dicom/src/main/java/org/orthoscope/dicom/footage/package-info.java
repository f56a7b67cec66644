/** Finds the endoscopic picture or video in a DICOM file. */
@NullMarked
package org.orthoscope.dicom.footage;

import org.jspecify.annotations.NullMarked;
