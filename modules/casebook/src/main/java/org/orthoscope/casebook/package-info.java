/** What is kept of a procedure. The registry provides the services, and stores their values beside its own. */
@NullMarked
package org.orthoscope.casebook;

import org.jspecify.annotations.NullMarked;
