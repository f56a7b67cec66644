package org.orthoscope.procedure.filing;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.picture.Picture;

/** One delivery to the registry. It holds all that is needed to file it, whenever that happens. */
public sealed interface Filing {

    Opening procedure();

    /** Empty for a delivery that does not say where the procedure is. */
    Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput;

    /** A procedure has started, or its patient has been named. */
    record Opened(Opening procedure) implements Filing {
        @Override
        public Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput {
            return Optional.of(intake.open(procedure));
        }
    }

    /** A snapshot, which may be a frame of a recording. */
    record Still(Opening procedure, Optional<UUID> recording, Taking taking, Picture raw) implements Filing {
        @Override
        public Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput {
            return Optional.of(intake.keepSnapshot(procedure, recording, taking, raw));
        }
    }

    /** A recording has started, or has ended with a length. */
    record Video(Opening procedure, Taking taking, Optional<Duration> length) implements Filing {
        @Override
        public Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput {
            return Optional.of(intake.keepRecording(procedure, taking, length));
        }
    }

    /** What was taken while the patient was in question is this procedure's after all. */
    record Merged(Opening procedure, UUID from) implements Filing {
        @Override
        public Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput {
            return Optional.of(intake.merge(from, procedure));
        }
    }

    /** A procedure is over. */
    record Ended(Opening procedure, Instant at) implements Filing {
        @Override
        public Optional<Intake.Filed> deliverTo(Intake intake) throws UnusableInput {
            intake.end(procedure.uid(), at);
            return Optional.empty();
        }
    }
}
