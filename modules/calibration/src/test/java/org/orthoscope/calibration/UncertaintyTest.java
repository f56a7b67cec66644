package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.UncertaintyMap;
import org.orthoscope.optics.Verdict;

/** Checks the error bars against the truth, over random lenses and poses. Run alone, it prints the manual's figures. */
class UncertaintyTest {
    private static final int TRIALS = 200;

    private static List<Trial> trials;
    private static List<Trial> usable;

    @BeforeAll
    static void simulate() {
        trials = LongStream.range(0, TRIALS).parallel().mapToObj(Trial::run).toList();
        usable =
                trials.stream().filter(trial -> trial.calibration().isPresent()).toList();
    }

    @Test
    void nearlyEveryTrialGivesACalibrationAndMostPass() {
        List<Trial> flat =
                usable.stream().filter(trial -> trial.card().curlPerMm() == 0).toList();
        System.out.printf(
                Locale.ROOT,
                "%d usable, %d pass. Largest error on a flat card: median %.3f px, 95th percentile %.3f px%n",
                usable.size(),
                passes().size(),
                Samples.median(flat, Trial::largestErrorPx),
                Samples.quantile(flat, Trial::largestErrorPx, 0.95));

        assertThat(usable).hasSizeGreaterThanOrEqualTo(TRIALS * 98 / 100);
        assertThat(passes()).hasSizeGreaterThan(TRIALS / 2);
    }

    @Test
    void theBoundsOnTheCorrectionHoldAboutAsOftenAsTheyClaim() {
        double share =
                usable.stream().mapToDouble(Trial::shareWithinBounds).average().orElseThrow();
        System.out.printf(Locale.ROOT, "The bounds hold at %.1f%% of points%n", 100 * share);

        assertThat(share).isBetween(0.90, 0.99);
    }

    @Test
    void theIntervalOfTheFocalLengthHoldsAboutAsOftenAsItClaims() {
        List<Boolean> reported = trials.stream()
                .flatMap(trial -> trial.holdsFocalLength().stream())
                .toList();
        int held = Collections.frequency(reported, true);
        System.out.printf("The focal length's interval holds in %d of %d%n", held, reported.size());

        assertThat(reported).hasSizeGreaterThan(TRIALS / 2);
        assertThat(held / (double) reported.size()).isBetween(0.90, 0.99);
    }

    @Test
    void theStatedErrorOfASizeHolds() {
        List<Boolean> held = usable.stream()
                .filter(trial -> trial.holdsFocalLength().isPresent())
                .map(trial -> Bench.sizeError(trial.calibration().orElseThrow(), trial.lens())
                        <= Bench.statedSizeError(trial.calibration().orElseThrow()))
                .toList();
        System.out.printf("The error of a size holds in %d of %d%n", Collections.frequency(held, true), held.size());

        assertThat(Collections.frequency(held, true) / (double) held.size()).isGreaterThan(0.9);
    }

    @Test
    void noPassIsWorseThanItsTolerance() {
        double worst = Samples.quantile(
                passes(),
                trial -> trial.largestErrorPx()
                        / trial.outcome().evidence().orElseThrow().quality().tolerancePx(),
                1);
        System.out.printf(Locale.ROOT, "The worst pass uses %.0f%% of its tolerance%n", 100 * worst);

        assertThat(worst).isBetween(Double.MIN_VALUE, 1.0);
    }

    @Test
    void everyLensMapsTheWholeFrameThereAndBack() {
        assertThat(usable).allSatisfy(trial -> {
            Lens lens = trial.calibration().orElseThrow().lens();
            for (RawPoint raw : UncertaintyMap.nodes(trial.lens().size())) {
                assertThat(lens.distort(lens.correct(raw)).distanceTo(raw)).isLessThan(0.01);
                assertThat(lens.stretchAt(raw).determinant()).isPositive();
            }
        });
    }

    private static List<Trial> passes() {
        return trials.stream()
                .filter(trial -> trial.outcome().verdict() == Verdict.PASS)
                .toList();
    }
}
