package org.orthoscope.procedure;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.filing.Spool;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.Origin;

/** A room whose clock, threads, disk and registry are all in the test's hands. */
final class Stage {
    static final FrameSize SIZE = new FrameSize(2, 2);

    final Deque<Runnable> writes = new ArrayDeque<>();
    final Deque<Runnable> sends = new ArrayDeque<>();
    final Gate gate;
    final Spool spool;
    ZonedDateTime now = ZonedDateTime.parse("2026-03-02T09:00:00+01:00");
    ProcedureRoom room;
    private int frames;

    /** Stands before a registry. It can refuse, and can lose the answer to a delivery that arrived. */
    static final class Gate implements Intake {
        boolean absent;
        boolean losesAnswers;
        private final Intake registry;

        Gate(Intake registry) {
            this.registry = registry;
        }

        @Override
        public Filed open(Opening procedure) throws UnusableInput {
            return answered(reached().open(procedure));
        }

        @Override
        public Filed keepSnapshot(Opening procedure, Optional<UUID> recording, Taking taking, Picture raw)
                throws UnusableInput {
            return answered(reached().keepSnapshot(procedure, recording, taking, raw));
        }

        @Override
        public Filed keepRecording(Opening procedure, Taking taking, Optional<Duration> length) throws UnusableInput {
            return answered(reached().keepRecording(procedure, taking, length));
        }

        @Override
        public Filed merge(UUID from, Opening into) throws UnusableInput {
            return answered(reached().merge(from, into));
        }

        @Override
        public void end(UUID procedure, Instant at) throws UnusableInput {
            reached().end(procedure, at);
        }

        private Intake reached() throws UnusableInput {
            if (absent) {
                throw new UnusableInput("The registry cannot be reached.");
            }
            return registry;
        }

        private Filed answered(Filed filed) throws UnusableInput {
            if (losesAnswers) {
                throw new UnusableInput("The connection broke.");
            }
            return filed;
        }
    }

    Stage(Intake registry, Spool spool) {
        gate = new Gate(registry);
        this.spool = spool;
        restart();
    }

    /** As after a kill: whatever was only in memory is gone. */
    void restart() {
        writes.clear();
        sends.clear();
        room = new ProcedureRoom(new FilingQueue(gate, spool, writes::add, sends::add), () -> now, () -> "Ana");
    }

    /** A new live frame, whose first pixel is its number. */
    AssessedFrame frame() {
        var raw = new Picture(SIZE);
        raw.pixels()[0] = ++frames;
        return new AssessedFrame(
                raw,
                new Origin.Live(),
                now.toInstant(),
                Optional.empty(),
                Optional.empty(),
                new Correction.Unavailable("None", "None."),
                false,
                List.of());
    }

    Receipt snapshot() {
        return room.keep(room.capture(frame()));
    }

    OpenProcedure open() {
        return room.state().open().orElseThrow();
    }

    void pass(Duration time) {
        now = now.plus(time);
    }

    void write() {
        while (!writes.isEmpty()) {
            writes.remove().run();
        }
    }

    void drain() {
        write();
        room.queue().retry();
        while (!sends.isEmpty()) {
            sends.remove().run();
        }
    }
}
