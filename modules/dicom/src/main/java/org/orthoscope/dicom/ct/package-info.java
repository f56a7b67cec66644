/**
 * Reads CT from DICOM files. {@link org.orthoscope.dicom.ct.CtFolder} lists the series in an export, and a series loads
 * as a {@link org.orthoscope.dicom.ct.CtVolume}. Messages name files, so they are for the user and never for a log.
 */
@NullMarked
package org.orthoscope.dicom.ct;

import org.jspecify.annotations.NullMarked;
