package org.orthoscope.benchmarks;

import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.Porthole;

/** The ways in which a frame is laid out. All but the first are Live's. */
public enum Layout {
    FILLED("the frame's size, with no black"),
    USUAL_FULL_SCREEN("usual, 1920x1080"),
    USUAL_WINDOW("usual, 1280x720"),
    WHOLE_FULL_SCREEN("whole field, 1920x1080"),
    WHOLE_WINDOW("whole field, 1280x720"),
    SIDE_BY_SIDE("usual, 640x720, as side by side"),
    ZOOMED("usual, 1280x720, zoomed twice"),
    RAW_WINDOW("raw, 1280x720");

    private static final FrameSize SCREEN = new FrameSize(1920, 1080);
    private static final FrameSize WINDOW = new FrameSize(1280, 720);

    final String words;

    Layout(String words) {
        this.words = words;
    }

    Porthole of(Calibration calibration) {
        Porthole usual = Porthole.of(calibration, WINDOW);
        return switch (this) {
            case FILLED -> Porthole.open(Framing.filling(calibration, calibration.frameSize()));
            case USUAL_FULL_SCREEN -> Porthole.of(calibration, SCREEN);
            case USUAL_WINDOW -> usual;
            case WHOLE_FULL_SCREEN -> Porthole.open(Framing.whole(calibration, SCREEN));
            case WHOLE_WINDOW -> Porthole.open(Framing.whole(calibration, WINDOW));
            case SIDE_BY_SIDE -> Porthole.of(calibration, new FrameSize(640, 720));
            case ZOOMED ->
                usual.in(new Framing(
                        WINDOW, usual.framing().middle(), 2 * usual.framing().zoom()));
            case RAW_WINDOW -> Porthole.open(Framing.uncorrected(calibration.frameSize(), WINDOW, false));
        };
    }
}
