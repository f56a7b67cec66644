package org.orthoscope.guidance.ui;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Subscription;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.PoseTracker;
import org.orthoscope.optics.Pose;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.room.Selection;
import org.orthoscope.workbench.NewestOnEventThread;
import org.orthoscope.workbench.SharedFeed;

/** Follows the scope on a feed thread of its own, which skips frames and so never holds up the picture. */
final class Tracker implements AutoCloseable {
    /** Every frame of usual video is followed. Of a faster one, some are skipped to leave time for the picture. */
    private static final long PERIOD_NANOS = 1_000_000_000 / 35;

    private final Anatomy anatomy;
    private final PoseTracker poses;
    private final FeedAssessor assessor = FeedAssessor.exacting(Records.getDefault());
    private final Consumer<Report> reports;
    private final Subscription subscription;
    private volatile boolean closed;
    private @Nullable Optics optics;
    private @Nullable Matcher matcher;

    /** What became of one frame: a fix, or the reason why there is none. */
    record Report(Optional<Fix> fix, String reason) {
        static Report of(Shot shot, Match match) {
            return new Report(
                    match.found().map(found -> new Fix(shot, found)),
                    match instanceof Match.None none ? none.reason() : "");
        }
    }

    /** Starts near a pose, or with a search if there is none. The listener hears on the event thread until it is closed. */
    Tracker(Anatomy anatomy, Optional<Pose> start, Consumer<Report> listener) {
        this.anatomy = anatomy;
        poses = new PoseTracker(anatomy.tree(), start.orElseGet(anatomy::start), start.isEmpty());
        reports = new NewestOnEventThread<>(report -> {
            if (!closed) {
                listener.accept(report);
            }
        });
        subscription = SharedFeed.getDefault().listen(this::receive);
    }

    /** Refuses a frame whose match would mean nothing. */
    static void requireMatchable(Anatomy anatomy, Shot shot) throws UnusableInput {
        anatomy.requireSameWorld(shot.frame().source().simulated());
        if (shot.assessed().fieldStopMoved()) {
            throw new UnusableInput(Match.None.FIELD_STOP_MOVED.reason());
        }
        if (shot.assessed().origin() instanceof Origin.Replay replay
                && OpenCt.get().filter(ct -> ct.shows(replay.visit())).isEmpty()) {
            throw new UnusableInput("The CT is not known to show this recording's patient.");
        }
    }

    private void receive(Signal signal) {
        long started = System.nanoTime();
        try {
            if (signal instanceof Frame frame) {
                follow(Shot.of(frame, assessor.assess(frame, Selection.present(), Instant.now())));
            }
        } catch (UnusableInput refusal) {
            reports.accept(new Report(Optional.empty(), String.valueOf(refusal.getMessage())));
        } catch (CancellationException stopped) {
            return;
        }
        LockSupport.parkNanos(started + PERIOD_NANOS - System.nanoTime());
    }

    /** A device soon has a newer frame to try harder on. A file may have no other. */
    private void follow(Shot shot) throws UnusableInput {
        requireMatchable(anatomy, shot);
        if (matcher == null || !shot.optics().equals(optics)) {
            matcher = new Matcher(anatomy.wall(), shot.optics().calibration());
            optics = shot.optics();
        }
        Progress untilClosed = (activity, fraction) -> {
            if (closed) {
                throw new CancellationException();
            }
        };
        Frame frame = shot.frame();
        double seconds = frame.receivedNanos() / 1e9;
        Match match = frame.source().live()
                ? poses.next(matcher, frame.picture(), seconds, untilClosed)
                : poses.insist(matcher, frame.picture(), seconds, untilClosed);
        reports.accept(Report.of(shot, match));
    }

    @Override
    public void close() {
        closed = true;
        subscription.close();
    }
}
