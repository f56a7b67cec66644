package org.orthoscope.measurement.ui;

import java.awt.geom.Point2D;
import org.orthoscope.optics.RawPoint;

/** Translates between the screen and the raw frame, in which marks are kept. */
interface Surface {
    RawPoint toRaw(Point2D screen);

    Point2D toScreen(RawPoint raw);

    /** Drags the picture from one place on the screen to another. */
    void pan(Point2D from, Point2D to);
}
