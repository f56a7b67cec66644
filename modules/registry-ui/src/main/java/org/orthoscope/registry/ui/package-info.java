/** The Scopes window, where scopes are listed, added and selected. */
@NullMarked
package org.orthoscope.registry.ui;

import org.jspecify.annotations.NullMarked;
