/** Finds the path of the scope, and the places of the patches that it followed. */
@NullMarked
package org.orthoscope.sweep.solve;

import org.jspecify.annotations.NullMarked;
