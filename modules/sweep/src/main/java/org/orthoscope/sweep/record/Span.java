package org.orthoscope.sweep.record;

import org.orthoscope.optics.Vector3;

/** Two points on the wall, in the sweep's unit. */
public record Span(Vector3 from, Vector3 to) {}
