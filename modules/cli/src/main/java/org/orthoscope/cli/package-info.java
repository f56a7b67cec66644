/** The commands. They run on a plain class path, without the platform, so that they start fast and need no display. */
@NullMarked
package org.orthoscope.cli;

import org.jspecify.annotations.NullMarked;
