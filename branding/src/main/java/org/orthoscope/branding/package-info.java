/** What makes the platform look like Orthoscope: its theme, menus and statement of intended use. */
@NullMarked
package org.orthoscope.branding;

import org.jspecify.annotations.NullMarked;
