package org.orthoscope.calibration;

import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Verdict;

/** What came of calibrating. */
public sealed interface Outcome {
    Verdict verdict();

    /** What is wrong and what to do about it, in sentences for the user. A pass names only the pictures that were left out. */
    List<String> reasons();

    /** The calibration, unless this is a failure. */
    default Optional<Calibration> usable() {
        return this instanceof Usable usable ? Optional.of(usable.calibration()) : Optional.empty();
    }

    /** What was measured, if it came to a fit. */
    Optional<Evidence> evidence();

    /** A pass or a warning. */
    record Usable(Calibration calibration) implements Outcome {
        @Override
        public Optional<Evidence> evidence() {
            return calibration.evidence();
        }

        @Override
        public Verdict verdict() {
            return calibration.verdict();
        }

        @Override
        public List<String> reasons() {
            return calibration.reasons();
        }
    }

    /** A failure, which holds no lens, so that none can be used by mistake. */
    record Failed(List<String> reasons, Optional<Evidence> evidence) implements Outcome {
        public Failed {
            reasons = List.copyOf(reasons);
        }

        @Override
        public Verdict verdict() {
            return Verdict.FAIL;
        }
    }
}
