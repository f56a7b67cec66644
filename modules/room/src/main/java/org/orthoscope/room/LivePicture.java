package org.orthoscope.room;

import java.util.Optional;
import org.orthoscope.procedure.Capture;

/** The picture in the Live window, which has this in its lookup while there is one that can be kept. For the event thread. */
public interface LivePicture {

    /** Freezes it, unless it is frozen. Empty if it has just gone. */
    Optional<Capture> freeze();
}
