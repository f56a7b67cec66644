package org.orthoscope.procedure;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.casebook.Opening;
import org.orthoscope.procedure.filing.Filing;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.registry.CalibrationRecord;

/** What a key press takes: a frame, and the procedure that it belongs to. Nothing asks again which is current. */
public record Capture(AssessedFrame frame, OpenProcedure procedure) {

    /** The same frame in the same procedure is one snapshot, however often it is kept. */
    Filing.Still filing() {
        Opening opening = procedure.heir().opening();
        Optional<UUID> recording = frame.origin() instanceof Origin.Replay replay
                ? Optional.of(replay.recording().taking().uid())
                : Optional.empty();
        String identity = recording.orElse(procedure.opening().uid()) + " " + frame.takenAt() + " "
                + frame.record().map(CalibrationRecord::id) + " "
                + Arrays.hashCode(frame.raw().pixels());
        return new Filing.Still(
                opening,
                recording,
                frame.taking(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))),
                frame.raw());
    }
}
