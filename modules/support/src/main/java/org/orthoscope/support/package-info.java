/** What a clinic's IT staff need: a report on a station's health, and the choice of its features. */
@NullMarked
package org.orthoscope.support;

import org.jspecify.annotations.NullMarked;
