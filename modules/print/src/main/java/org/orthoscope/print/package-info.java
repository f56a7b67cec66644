/** PDF pages for targets, certificates and reports. */
@NullMarked
package org.orthoscope.print;

import org.jspecify.annotations.NullMarked;
