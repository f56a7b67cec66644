package org.orthoscope.registry.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Tone;

/** A scope's calibration state, as the list words it. */
record Standing(Tone tone, String words) {
    /** With several frame sizes, the worst verdict sets the tone. */
    static Standing of(Scope scope) {
        List<CalibrationRecord> active = scope.activeCalibrations();
        if (active.isEmpty()) {
            return new Standing(Tone.FAIL, "Not calibrated");
        }
        String sizes = active.stream()
                .map(record -> record.frameSize() + (record.verdict() == Verdict.PASS ? "" : " (warnings)"))
                .collect(Collectors.joining(", "));
        boolean allPass = active.stream().allMatch(record -> record.verdict() == Verdict.PASS);
        return new Standing(allPass ? Tone.PASS : Tone.WARN, "Calibrated for " + sizes);
    }
}
