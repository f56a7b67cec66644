package org.orthoscope.procedure.frames;

import java.time.Instant;
import java.util.Optional;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;

/** Where a frame comes from, which decides whose it is. */
public sealed interface Origin {

    /** The scope in the room, now. */
    record Live() implements Origin {}

    /** A recording that is played back, with all that the registry knows of it. */
    record Replay(Recording recording, Visit visit, Optional<Scope> scope, Optional<CalibrationRecord> calibration)
            implements Origin {
        /** Whether its scope is a rigid telescope, or was taken for one when it was recorded. */
        public boolean isFollowed() {
            return scope.filter(known -> known.details().rigidTelescope()).isPresent()
                    || recording.taking().cautions().stream()
                            .anyMatch(line -> Caution.ofLine(line).kind().isOfFollowing());
        }
    }

    /**
     * A file that says nothing of whose it is.
     *
     * @param id tells it from other files
     */
    record Foreign(String id, Instant modified) implements Origin {
        /** A file's name may identify a patient. */
        @Override
        public String toString() {
            return "A file";
        }
    }

    /** A snapshot that has been kept. */
    record Stored(Snapshot snapshot) implements Origin {}

    /** A file that has yet to be looked up, or cannot be. */
    record Unsettled() implements Origin {}
}
