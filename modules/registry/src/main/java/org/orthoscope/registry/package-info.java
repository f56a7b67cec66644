/** The clinic's scopes and their calibrations. Start at {@link org.orthoscope.registry.Registry}. */
@NullMarked
package org.orthoscope.registry;

import org.jspecify.annotations.NullMarked;
