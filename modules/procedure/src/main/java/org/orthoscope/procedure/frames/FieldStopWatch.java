package org.orthoscope.procedure.frames;

import java.util.OptionalLong;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.StopCheck;

/** Watches the field stop. A passing instrument or a flash must not raise the alarm, nor a dark moment end it. */
final class FieldStopWatch {
    private static final long PAUSE_NANOS = 250_000_000;
    private static final int CHECKS_TO_RAISE = 3;
    private static final int CHECKS_TO_CLEAR = 8;

    private final StopCheck check;
    private final boolean eachAlone;
    private OptionalLong checkedNanos = OptionalLong.empty();
    private boolean moved;
    private int dissent;

    FieldStopWatch(Calibration calibration, boolean eachAlone) {
        this.eachAlone = eachAlone;
        check = new StopCheck(calibration);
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
