package org.orthoscope.room;

import java.util.Optional;
import org.orthoscope.capture.Frame;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.workbench.Banner;

/** A feature's work on running video, which one key starts and stops. Live finds it in {@code Lookup}. For the event thread. */
public interface LiveTool {
    String title();

    /** A function key that Live does not use itself. */
    int keyCode();

    /** How it is going, shown above the picture. Present just while it runs. */
    Optional<Banner> banner();

    /**
     * Starts on the video that is on show, or says why not.
     *
     * @param onEnd runs on the event thread when it is over
     */
    void start(Frame frame, AssessedFrame assessed, Runnable onEnd);

    void stop();

    /** Hears of each frame on show that it could start on, and must return at once. */
    void expect(AssessedFrame assessed);
}
