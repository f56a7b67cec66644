package org.orthoscope.live.ui;

import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;

/**
 * A magnified part of a view. It never leaves that view.
 *
 * @param x how far its middle lies from the view's, as a share of the view's width
 */
record Zoom(double factor, double x, double y) {
    static final Zoom NONE = new Zoom(1, 0, 0);
    static final double STEP = Math.sqrt(2);

    private static final double GREATEST = 8;

    Zoom {
        factor = factor < 1.01 ? 1 : Math.min(GREATEST, factor);
        double reach = (1 - 1 / factor) / 2;
        x = Math.max(-reach, Math.min(reach, x));
        y = Math.max(-reach, Math.min(reach, y));
    }

    /** Zooms so that a place stays put. It is given from the canvas's middle, in shares of its width and height. */
    Zoom times(double change, double atX, double atY) {
        double shift = 1 / factor - 1 / new Zoom(factor * change, 0, 0).factor;
        return new Zoom(factor * change, x + atX * shift, y + atY * shift);
    }

    /** Follows a drag, given in shares of the canvas. */
    Zoom dragged(double byX, double byY) {
        return new Zoom(factor, x - byX / factor, y - byY / factor);
    }

    Framing applyTo(Framing view) {
        FrameSize size = view.size();
        CorrectedPoint middle =
                view.at(size.centre().x() + x * size.width(), size.centre().y() + y * size.height());
        return new Framing(size, middle, view.zoom() * factor);
    }
}
