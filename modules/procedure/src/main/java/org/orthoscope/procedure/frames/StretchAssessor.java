package org.orthoscope.procedure.frames;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.StopCheck;

/**
 * Assesses a stretch of video that is measured as one, under the circumstances of its first frame. A rigid telescope must thus
 * keep that frame's coupling. One thread at a time uses it.
 */
public final class StretchAssessor {
    private static final double PAUSE_SECONDS = 0.25;
    private static final int CHECKS_TO_RAISE = 3;

    private final AssessedFrame first;
    private final Assessment circumstances;
    private final StopCheck check;
    private final Optional<Correction.Carried> carried;
    private final Optional<StopFollower> follower;
    private double checkedSeconds = Double.NEGATIVE_INFINITY;
    private int checks;
    private int alarms;
    private int alarmsInARow;
    private boolean lasted;

    /** Refuses a frame that cannot be corrected. */
    public StretchAssessor(AssessedFrame first) throws UnusableInput {
        this.first = first;
        check = new StopCheck(first.requireCalibration());
        carried = ((Correction.Ready) first.correction()).carried();
        follower = carried.map(it -> new StopFollower(it.stored()));
        circumstances = new Assessment(
                first.origin(),
                first.takenAt(),
                first.scope(),
                first.record(),
                first.simulated(),
                first.cautions().stream()
                        .filter(caution -> caution.kind() != Caution.Kind.FIELD_STOP_MOVED)
                        .toList());
    }

    /** Looks at the field stop a few times a second. */
    public void watch(Picture raw, double seconds) {
        if (seconds - checkedSeconds >= PAUSE_SECONDS) {
            checkedSeconds = seconds;
            Optional<Coupling> seen = follower.flatMap(it -> couplingIn(raw, it));
            boolean moved = circumstances
                    .of(raw, first.correction(), any -> carried.isPresent() ? !holds(seen) : check.hasMoved(raw))
                    .fieldStopMoved();
            // With the notch hidden and the stop in its place, a turn is unlikely. That counts only if it is so for
            // most of the stretch.
            boolean onlyNotchHidden = seen.filter(it -> it.turnDeg().isEmpty()
                            && carried.orElseThrow()
                                    .coupling()
                                    .withTurnUnknown()
                                    .covers(it, 1))
                    .isPresent();
            checks++;
            alarms += moved ? 1 : 0;
            alarmsInARow = moved && !onlyNotchHidden ? alarmsInARow + 1 : 0;
            lasted |= alarmsInARow >= CHECKS_TO_RAISE;
        }
    }

    private boolean holds(Optional<Coupling> seen) {
        return seen.filter(it -> carried.orElseThrow().coupling().covers(it, 1)).isPresent();
    }

    private static Optional<Coupling> couplingIn(Picture raw, StopFollower follower) {
        try {
            return Optional.of(follower.measure(raw));
        } catch (UnusableInput lost) {
            return Optional.empty();
        }
    }

    /** A flash or a passing instrument raises no alarm, but a change that lasts spoils the whole stretch. */
    public boolean fieldStopMoved() {
        return lasted || 2 * alarms > checks;
    }

    /** One of its frames, with what has been found of the stretch so far. */
    public AssessedFrame frame(Picture raw, double seconds) {
        return new Assessment(
                        first.origin(),
                        first.takenAt().plusNanos(Math.round(seconds * 1e9)),
                        first.scope(),
                        first.record(),
                        first.simulated(),
                        circumstances.noted())
                .of(raw, first.correction(), any -> fieldStopMoved());
    }
}
