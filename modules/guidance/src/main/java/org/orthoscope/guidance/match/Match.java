package org.orthoscope.guidance.match;

import java.util.Locale;
import java.util.Optional;
import org.orthoscope.optics.Pose;

/** Where a frame was taken, or why that cannot be said. Only a match that is found has a pose. */
public sealed interface Match {
    default Optional<Found> found() {
        return this instanceof Found found ? Optional.of(found) : Optional.empty();
    }

    /**
     * The frame fits the CT here. The margins are 95% bounds for an airway that has the shape it had in the CT.
     *
     * @param confidence the share of the frame's detail that the CT explains, up to 1; not a probability
     */
    record Found(Pose pose, double confidence, double marginMm, double marginDeg) implements Match {
        /** Such as "± 0.5 mm, ± 2°", rounded up. */
        public String margins() {
            return Double.isFinite(marginMm)
                    ? String.format(
                            Locale.ROOT, "± %.1f mm, ± %.0f°", Math.ceil(10 * marginMm) / 10, Math.ceil(marginDeg))
                    : "uncertainty unknown";
        }
    }

    /** No match. */
    enum None implements Match {
        FIELD_STOP_MOVED("The field stop has moved, so the correction may be wrong."),
        FEATURELESS("The frame shows no detail. The lens may be against the wall or covered."),
        BLURRED("The frame is blurred. Hold the scope still, or clean the lens."),
        NOT_IN_AIRWAY("The start is not in the airway. Start from a place inside it."),
        DIFFERENT("The frame does not look like this part of the CT."),
        AMBIGUOUS("The frame fits more than one place. Move on until a branch is in view.");

        private final String reason;

        None(String reason) {
            this.reason = reason;
        }

        /** For the user. */
        public String reason() {
            return reason;
        }
    }
}
