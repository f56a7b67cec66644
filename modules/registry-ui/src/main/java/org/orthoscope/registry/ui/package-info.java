/** The registry on the desktop: the Scopes and Fleet windows, the Registry menu and the barcode scanner. */
@NullMarked
package org.orthoscope.registry.ui;

import org.jspecify.annotations.NullMarked;
