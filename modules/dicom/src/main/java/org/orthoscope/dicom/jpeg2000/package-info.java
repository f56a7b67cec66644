/** Decodes the lossless JPEG 2000 that archives keep CTs in. Sections and tables are those of ITU-T T.800. */
@NullMarked
package org.orthoscope.dicom.jpeg2000;

import org.jspecify.annotations.NullMarked;
