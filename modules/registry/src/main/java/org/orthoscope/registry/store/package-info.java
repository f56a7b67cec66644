/** The registry in SQL, on an embedded H2 database. */
@NullMarked
package org.orthoscope.registry.store;

import org.jspecify.annotations.NullMarked;
