package org.orthoscope.registry.ui;

import java.time.Instant;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Tone;

/** Where a scope stands, in the order in which the fleet sorts: the most pressing first. */
enum Standing {
    OVERDUE("Overdue", Tone.FAIL),
    DUE("Due", Tone.WARN),
    UNCALIBRATED("Not calibrated", Tone.FAIL),
    READY("Ready", Tone.PASS),
    IN_REPAIR("In repair", Tone.NEUTRAL),
    RETIRED("Retired", Tone.NEUTRAL);

    private final String words;
    private final Tone tone;

    Standing(String words, Tone tone) {
        this.words = words;
        this.tone = tone;
    }

    /** A scope that is out of service is never called ready, however fresh its calibration. */
    static Standing of(Scope scope, Instant now) {
        return switch (scope.status()) {
            case IN_REPAIR -> IN_REPAIR;
            case RETIRED -> RETIRED;
            case IN_SERVICE -> of(scope.readiness(now));
        };
    }

    static Standing of(Readiness readiness) {
        return switch (readiness) {
            case READY -> READY;
            case DUE -> DUE;
            case OVERDUE -> OVERDUE;
            case UNCALIBRATED -> UNCALIBRATED;
        };
    }

    Tone tone() {
        return tone;
    }

    @Override
    public String toString() {
        return words;
    }
}
