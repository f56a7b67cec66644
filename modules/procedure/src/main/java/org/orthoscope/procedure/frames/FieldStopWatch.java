package org.orthoscope.procedure.frames;

import java.util.Optional;
import java.util.OptionalLong;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.StopCheck;

/** Watches the field stop. A passing instrument or a flash must not raise the alarm, nor a dark moment end it. */
final class FieldStopWatch {
    private static final long PAUSE_NANOS = 250_000_000;
    private static final int CHECKS_TO_RAISE = 3;
    private static final int CHECKS_TO_CLEAR = 8;

    /** A lost stop is told at once, and for at least this long, so that its banner does not flicker. */
    private static final long LOST_NANOS = 500_000_000;

    private final StopCheck check;
    private final StopFollower follower;
    private final boolean eachAlone;
    private OptionalLong checkedNanos = OptionalLong.empty();
    private boolean moved;
    private int dissent;
    private Optional<StopFollower.Followed> lost = Optional.empty();
    private long lostNanos;

    FieldStopWatch(Calibration calibration, boolean eachAlone) {
        this.eachAlone = eachAlone;
        check = new StopCheck(calibration);
        follower = new StopFollower(calibration);
    }

    /** For a rigid telescope. */
    StopFollower.Followed follow(Frame frame) {
        StopFollower.Followed now = follower.next(frame.picture());
        if (eachAlone || !frame.source().live()) {
            return now;
        }
        if (now.isLost()) {
            lost = Optional.of(now);
            lostNanos = frame.receivedNanos();
        }
        return lost.filter(any -> Math.abs(frame.receivedNanos() - lostNanos) < LOST_NANOS)
                .orElse(now);
    }

    /** A file's frame may be the only one that the user sees, so each of those is judged alone. */
    boolean hasMoved(Frame frame) {
        if (eachAlone || !frame.source().live()) {
            return check.hasMoved(frame.picture());
        }
        if (checkedNanos.isEmpty() || frame.receivedNanos() - checkedNanos.getAsLong() >= PAUSE_NANOS) {
            checkedNanos = OptionalLong.of(frame.receivedNanos());
            dissent = check.hasMoved(frame.picture()) == moved ? 0 : dissent + 1;
            if (dissent == (moved ? CHECKS_TO_CLEAR : CHECKS_TO_RAISE)) {
                moved = !moved;
                dissent = 0;
            }
        }
        return moved;
    }
}
