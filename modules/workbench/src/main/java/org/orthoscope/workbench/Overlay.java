package org.orthoscope.workbench;

import java.awt.Graphics2D;

/** Marks drawn over a picture. */
@FunctionalInterface
public interface Overlay {
    Overlay NONE = (graphics, screenPixel) -> {};

    /**
     * Draws the marks.
     *
     * @param graphics in the picture's coordinates, where whole numbers are the centres of pixels; clipped to it
     * @param screenPixel the length of a screen pixel in those coordinates, for lines that keep their width
     */
    void paint(Graphics2D graphics, float screenPixel);
}
