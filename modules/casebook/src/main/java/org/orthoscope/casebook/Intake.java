package org.orthoscope.casebook;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.openide.util.Lookup;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/**
 * Takes what a station delivers. A delivery may come late, and again after a crash, so each can be repeated without
 * effect, creates its procedure if need be, and is refused only while the registry cannot be written.
 */
public interface Intake {

    static Intake getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Intake.class));
    }

    /**
     * Where a delivery went.
     *
     * @param item the number of the snapshot or recording, if it was one
     */
    record Filed(long procedure, OptionalLong item) {}

    /** Stores a procedure. One that is stored without a patient ID gets this one's patient. */
    Filed open(Opening procedure) throws UnusableInput;

    /**
     * Keeps a raw frame without loss.
     *
     * @param recording the one that the frame is from. While that exists, the frame goes to its procedure
     */
    Filed keepSnapshot(Opening procedure, Optional<UUID> recording, Taking taking, Picture raw) throws UnusableInput;

    /** Comes once when the recording starts, and once with its length. A length of zero takes it off the list. */
    Filed keepRecording(Opening procedure, Taking taking, Optional<Duration> length) throws UnusableInput;

    /** Moves all that is in one procedure to another, and drops the first. */
    Filed merge(UUID from, Opening into) throws UnusableInput;

    /** Does not bring back a procedure that has been deleted. */
    void end(UUID procedure, Instant at) throws UnusableInput;
}
