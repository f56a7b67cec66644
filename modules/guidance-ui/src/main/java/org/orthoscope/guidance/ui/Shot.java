package org.orthoscope.guidance.ui;

import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.room.FrameBanners;
import org.orthoscope.workbench.Banner;

/** A frame that a calibration applies to, with its corrected picture. */
record Shot(Frame frame, AssessedFrame assessed, Optics optics, Picture corrected) {

    /** Not for the event thread. */
    static Shot of(Frame frame, AssessedFrame assessed) throws UnusableInput {
        Optics optics = Optics.forFrame(assessed);
        return new Shot(frame, assessed, optics, optics.table().correct(frame.picture()));
    }

    /** Headlines alone, since the picture is small. */
    List<Banner> cautions() {
        return Stream.concat(
                        Stream.of(Banner.SIMULATED).filter(any -> assessed.simulated()),
                        FrameBanners.cautions(assessed).stream())
                .map(banner -> new Banner(banner.tone(), banner.headline(), ""))
                .toList();
    }
}
