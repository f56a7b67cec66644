package org.orthoscope.registry.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Tone;

class StandingTest {
    private static final CalibrationRecord HD =
            new CalibrationRecord(2, new FrameSize(1920, 1080), Verdict.PASS, Instant.EPOCH);
    private static final CalibrationRecord PAL =
            new CalibrationRecord(1, new FrameSize(720, 576), Verdict.WARN, Instant.EPOCH);

    @Test
    void newScopeIsNotCalibrated() {
        assertThat(standing()).isEqualTo(new Standing(Tone.FAIL, "Not calibrated"));
    }

    @Test
    void passNamesItsFrameSize() {
        assertThat(standing(HD)).isEqualTo(new Standing(Tone.PASS, "Calibrated for 1920x1080"));
    }

    @Test
    void newerPassDoesNotHideAWarningAtAnotherSize() {
        assertThat(standing(HD, PAL))
                .isEqualTo(new Standing(Tone.WARN, "Calibrated for 1920x1080, 720x576 (warnings)"));
    }

    private static Standing standing(CalibrationRecord... active) {
        return Standing.of(new Scope("A1", "", Scope.Status.IN_SERVICE, false, List.of(active)));
    }
}
