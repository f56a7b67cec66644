package org.orthoscope.optics.correction;

/** How a colour is taken from between the raw frame's pixels. */
public enum Interpolation {
    BILINEAR,
    NEAREST
}
