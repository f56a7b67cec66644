package org.orthoscope.guidance.ui;

import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.workbench.Banner;

/** A frame that a calibration applies to, with its corrected picture. */
record Shot(Frame frame, Optics optics, Picture corrected, List<Banner> cautions) {
    /** Not for the event thread. */
    static Shot of(Frame frame) throws UnusableInput {
        Optics optics = Optics.forFrame(frame);
        return new Shot(frame, optics, optics.table().correct(frame.picture()), optics.cautions(frame));
    }
}
