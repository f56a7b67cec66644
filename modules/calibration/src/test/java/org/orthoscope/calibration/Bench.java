package org.orthoscope.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.fit.Chord;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.TargetCamera;

/** Photographs cards through simulated lenses, and calibrates from the pictures. */
public final class Bench {
    public static final FrameSize VGA = new FrameSize(640, 480);
    public static final SimulatedLens WIDE = SimulatedLens.of(VGA, 120, 0);
    public static final Card FINE = Card.of(Target.dots(2), 81, 81);
    public static final Hold BY_HAND = Hold.tilted(18, 25, 40, 17);

    private Bench() {}

    public static Picture photograph(SimulatedLens lens, Card card, Flaws flaws, Hold hold) {
        return new TargetCamera(lens).photograph(card, hold, flaws);
    }

    public static Outcome calibrate(SimulatedLens lens, Card card, Flaws flaws, Hold... holds) {
        TargetCamera camera = new TargetCamera(lens);
        return calibrate(
                card.target(),
                Method.BEST,
                IntStream.range(0, holds.length)
                        .mapToObj(i -> View.of(
                                "view " + i,
                                camera.photograph(
                                        card, holds[i], flaws.withNoise(flaws.noise(), flaws.seed() + 1000L * i))))
                        .toList());
    }

    public static Outcome calibrate(Target target, Method method, List<View> views) {
        try {
            return new Calibrator(target, method).calibrate(views, Progress.NONE);
        } catch (UnusableInput e) {
            throw new AssertionError(e);
        }
    }

    /** A calibration from one hand-held view of a fine grid. */
    public static Calibration of(SimulatedLens lens) {
        return usable(calibrate(lens, FINE, Flaws.USUAL, BY_HAND));
    }

    public static Calibration usable(Outcome outcome) {
        assertThat(outcome.verdict()).as("%s", outcome.reasons()).isNotEqualTo(Verdict.FAIL);
        return ((Outcome.Usable) outcome).calibration();
    }

    /** The largest error in the trusted area. */
    public static double errorPx(Calibration calibration, SimulatedLens truth) {
        return Discrepancy.largestPx(calibration.lens(), truth::truth, calibration.trusted());
    }

    /** Three views, tilted and turned different ways. */
    public static List<View> threeWays(SimulatedLens lens, Card card) {
        TargetCamera camera = new TargetCamera(lens);
        return IntStream.range(0, 3)
                .mapToObj(i -> View.of(
                        "view " + i,
                        camera.photograph(
                                card, Hold.tilted(16 + i, 25, 120 * i, 10 + 25 * i), Flaws.USUAL.withNoise(2, i))))
                .toList();
    }

    /** The largest relative error of a length in the working area. */
    public static double sizeError(Calibration calibration, SimulatedLens truth) {
        double focalPx = calibration.focalLengthPx().orElseThrow().value();
        return Samples.quantile(
                Chord.across(calibration.field()),
                chord -> {
                    CorrectedPoint from = truth.truth(chord.from());
                    CorrectedPoint to = truth.truth(chord.to());
                    return Math.abs(chord.logLength(calibration.lens(), focalPx)
                            - Math.log(Math.hypot(from.x() - to.x(), from.y() - to.y()) / truth.focalPx()));
                },
                1);
    }

    public static double statedSizeError(Calibration calibration) {
        return calibration.evidence().orElseThrow().quality().sizeError().orElseThrow();
    }
}
