package org.orthoscope.procedure.frames;

import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RoundStop;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.StopFinder;

/**
 * Follows a rigid telescope's field stop from frame to frame, on one thread at a time. Every frame is measured. While the stop
 * stays well within the margins of the coupling in use, the same calibration is given again, so nothing need be rebuilt.
 */
final class StopFollower {
    /** Leaves the rest of the margins to the error of measuring. */
    private static final double HELD_SHARE = 0.7;

    /** A notch that comes and goes would change the calibration each time. */
    private static final int FRAMES_TO_TRUST_A_NOTCH = 30;

    private static final double WIDEST_ZOOM = 2.5;
    private static final String NOT_ROUND =
            "The calibration shows no round field stop. Calibrate with the round edge in view, or unmark the scope as a rigid telescope.";

    private final Calibration stored;
    private final Optional<RoundStop> then;
    private Correction.Ready held;
    private int framesWithNotch;

    /** What applies to one frame, and what must be said of its stop. */
    record Followed(Correction.Ready correction, Caution caution) {
        boolean isLost() {
            return caution.kind() == Caution.Kind.FIELD_STOP_NOT_FOUND;
        }
    }

    StopFollower(Calibration stored) {
        this.stored = stored;
        then = StopFinder.atCalibration(stored);
        held = new Correction.Ready(stored);
    }

    /** What applied to a frame that was kept with a caution of {@link #next}. Empty if that cannot be read. */
    static Optional<Correction.Ready> restore(Calibration stored, Caution said) {
        var follower = new StopFollower(stored);
        try {
            return Coupling.in(said.detail())
                    .filter(any -> follower.then.isPresent())
                    .map(follower::carriedTo);
        } catch (IllegalArgumentException outsideTheFrame) {
            return Optional.empty();
        }
    }

    /** Where the stop is not found, the calibration stays as it last was, under a grave caution. */
    Followed next(Picture raw) {
        try {
            Coupling seen = measure(raw);
            framesWithNotch = seen.turnDeg().isPresent() ? framesWithNotch + 1 : 0;
            Optional<Coupling> kept = held.coupling()
                    .filter(coupling -> coupling.covers(seen, HELD_SHARE))
                    .filter(coupling -> coupling.turnDeg().isPresent() || framesWithNotch < FRAMES_TO_TRUST_A_NOTCH);
            if (kept.isEmpty()) {
                held = carriedTo(seen);
            }
            return new Followed(
                    held,
                    new Caution(
                            Caution.Kind.FOLLOWING_THE_FIELD_STOP,
                            kept.orElse(seen).words() + "."));
        } catch (UnusableInput lost) {
            framesWithNotch = 0;
            return new Followed(held, lost(String.valueOf(lost.getMessage()), held));
        }
    }

    private static Caution lost(String why, Correction.Ready shown) {
        return new Caution(
                Caution.Kind.FIELD_STOP_NOT_FOUND,
                "The correction may be wrong. " + why
                        + shown.coupling()
                                .map(last -> " Last seen: " + last.words() + ".")
                                .orElse(""));
    }

    /** The coupling that one frame shows. Refuses a frame that shows none. */
    Coupling measure(Picture raw) throws UnusableInput {
        RoundStop reference = then.orElseThrow(() -> new UnusableInput(NOT_ROUND));
        Coupling seen = Coupling.between(
                reference, StopFinder.find(raw, stored), stored.lens().pixelAspect());
        if (seen.zoom().value() > WIDEST_ZOOM || seen.zoom().value() < 1 / WIDEST_ZOOM) {
            throw new UnusableInput(
                    "The round edge in view is far from its size at calibration. Check the scope and the zoom.");
        }
        return seen;
    }

    private Correction.Ready carriedTo(Coupling coupling) {
        return new Correction.Ready(
                new Carrier(stored, then.orElseThrow(), coupling).calibration(),
                Optional.of(new Correction.Carried(stored, coupling)));
    }
}
