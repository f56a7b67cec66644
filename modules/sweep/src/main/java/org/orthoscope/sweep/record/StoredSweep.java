package org.orthoscope.sweep.record;

import java.time.Duration;
import java.util.Optional;
import org.orthoscope.optics.picture.Picture;

/**
 * All that is stored of a sweep beside its results.
 *
 * @param keyView the place in the path of the frame that is its snapshot
 * @param wall the unrolled wall's colours; absent if the wall moves
 */
public record StoredSweep(SweepStudy study, int keyView, Optional<Video> video, Optional<Picture> wall) {
    /**
     * Where its frames are.
     *
     * @param start the time of the first in the recording
     */
    public record Video(long recording, Duration start) {}

    public StoredSweep {
        if (keyView < 0 || keyView >= study.outcome().path().size()) {
            throw new IllegalArgumentException("The snapshot is not on the path");
        }
    }

    public StoredSweep with(SweepStudy other) {
        return new StoredSweep(other, keyView, video, wall);
    }
}
