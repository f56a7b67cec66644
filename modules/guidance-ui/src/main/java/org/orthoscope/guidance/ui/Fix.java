package org.orthoscope.guidance.ui;

import java.time.Duration;
import org.orthoscope.capture.Frame;
import org.orthoscope.guidance.match.Match;

/** Where the scope was when it took one frame. */
record Fix(Shot shot, Match.Found match) {
    private static final Duration SHELF_LIFE = Duration.ofMillis(500);

    /**
     * Whether this still says where the scope is: the picture on show is the very one that was matched, as in a paused
     * video, or it follows close on it through the same calibration.
     */
    boolean holdsFor(Shot onShow, long nowNanos) {
        Frame mine = shot.frame();
        Frame shown = onShow.frame();
        boolean samePicture = !mine.source().live() && mine.picture().equals(shown.picture());
        return mine.source().equals(shown.source())
                && shot.optics().record().equals(onShow.optics().record())
                && (samePicture || nowNanos - mine.receivedNanos() < SHELF_LIFE.toNanos());
    }
}
