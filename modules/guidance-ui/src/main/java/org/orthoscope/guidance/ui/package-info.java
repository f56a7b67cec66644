/** The Guidance window, and the CT as a scale for measurements. */
@NullMarked
package org.orthoscope.guidance.ui;

import org.jspecify.annotations.NullMarked;
