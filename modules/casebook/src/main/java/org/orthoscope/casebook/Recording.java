package org.orthoscope.casebook;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * Raw video that belongs to a procedure.
 *
 * @param length absent while it runs, and if a crash ended it
 */
public record Recording(long number, long procedure, Taking taking, Optional<Duration> length) {

    /** Where a station keeps the video. The name holds nothing of the patient, and outlasts a move to another procedure. */
    public static Path file(Path home, UUID uid) {
        return home.resolve("recordings").resolve(uid + ".mp4");
    }
}
