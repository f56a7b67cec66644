package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.lumen.RimFinder;
import org.orthoscope.measurement.lumen.Rims;
import org.orthoscope.optics.Calibration;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;

/** The automatic outline on rendered frames at an exact distance, with the lens corrected and taken for a pinhole. */
class AccuracyTest {
    private static final Calibration UNCORRECTED = Bench.calibration(0, Bench.LENS.centre(), Bench.LENS.focalPx());

    @ParameterizedTest
    @CsvSource({"20, 0, -1", "10, 0, -6", "6, 0, -16", "10, 6, -18", "7, 5, -28"})
    void correctionRemovesTheErrorOfTheLens(double distanceMm, double asideMm, double uncorrectedBelow) {
        Hold hold = new Hold(distanceMm, 0, 0, 20, asideMm, 0);
        Mark lumen = Rims.sure(new RimFinder(Bench.AIRWAY.frameFrom(hold), Bench.EXACT).lumen(Progress.NONE));
        Study study = Study.of(Bench.section(1, lumen, Bench.distance(distanceMm)));

        double corrected = percentOff(study, Bench.EXACT);
        double uncorrected = percentOff(study, UNCORRECTED);

        System.out.printf(
                Locale.ROOT,
                "%.0f mm away, %.0f mm aside: area %+.1f%% corrected, %+.1f%% uncorrected%n",
                distanceMm,
                asideMm,
                corrected,
                uncorrected);
        assertThat(corrected).isBetween(-2.0, 2.0);
        assertThat(uncorrected).isLessThan(uncorrectedBelow);
    }

    private static double percentOff(Study study, Calibration calibration) {
        Reading area = Results.of(study, calibration)
                .find(Part.NARROWING, Quantity.AREA)
                .orElseThrow();
        return 100 * (area.interval().value() / Airway.OPENING_AREA_MM2 - 1);
    }
}
