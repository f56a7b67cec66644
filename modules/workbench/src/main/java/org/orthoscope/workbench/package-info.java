/** What the feature windows share, so that none depends on another. For the event thread, unless stated. */
@NullMarked
package org.orthoscope.workbench;

import org.jspecify.annotations.NullMarked;
