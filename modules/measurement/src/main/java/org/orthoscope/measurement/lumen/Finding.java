package org.orthoscope.measurement.lumen;

import java.util.Optional;

/** The answer to a request for an outline. */
public sealed interface Finding {
    /** The rim to show, whether or not it may be measured as it is. */
    Optional<Rim> proposal();

    /** A whole rim that the picture bears out. */
    record Sure(Rim rim) implements Finding {
        @Override
        public Optional<Rim> proposal() {
            return Optional.of(rim);
        }
    }

    /** No number may come of it, unless a person confirms the proposal. */
    record Unsure(Doubt doubt, Optional<Rim> proposal) implements Finding {
        static Unsure of(Doubt doubt) {
            return new Unsure(doubt, Optional.empty());
        }

        /** A rim that is cut off is not worth proposing. */
        static Unsure of(Doubt doubt, Rim rim) {
            return new Unsure(doubt, Optional.of(rim).filter(whole -> !whole.isCutOff()));
        }
    }
}
