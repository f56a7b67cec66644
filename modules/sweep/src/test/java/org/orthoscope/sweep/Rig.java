package org.orthoscope.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.Withdrawal;

/** A simulated scope with a stereographic lens, whose exact calibration is a division model with one term. */
final class Rig {
    static final FrameSize SIZE = new FrameSize(400, 400);
    static final SimulatedLens LENS = SimulatedLens.of(SIZE, 115, 0.5).withStop(SimulatedLens.Stop.ROUND);
    static final Calibration EXACT = calibration(1);
    static final double FOCAL_MARGIN = 0.01;
    static final double FRAME_SECONDS = 1 / 15.0;

    private Rig() {}

    /** @param focalFactor by which its focal length is wrong */
    static Calibration calibration(double focalFactor) {
        var curve = new RadialCurve(RadialCurve.Form.DIVISION, LENS.focalPx(), new double[] {-0.25}, 250);
        Region field = Region.around(IntStream.range(0, 48)
                .mapToObj(i -> SIZE.centre().plus(194 * Math.cos(i * Math.PI / 24), 194 * Math.sin(i * Math.PI / 24)))
                .toList());
        return new Calibration(
                SIZE,
                new Lens(LENS.centre(), 1, Decentring.NONE, curve),
                field,
                field,
                Optional.of(new Estimate(focalFactor * LENS.focalPx(), FOCAL_MARGIN * LENS.focalPx())),
                Verdict.PASS,
                List.of(),
                Optional.empty());
    }

    /** The frames of a film, given for each time. */
    static Sweep filmed(Calibration calibration, double seconds, DoubleFunction<Picture> film) throws UnusableInput {
        var sweep = new Sweep(calibration);
        int frames = (int) Math.round(seconds / FRAME_SECONDS);
        for (int frame = 0; frame <= frames; frame++) {
            sweep.add(film.apply(seconds * frame / frames), seconds * frame / frames);
        }
        return sweep;
    }

    static SweepOutcome sweep(Calibration calibration, Withdrawal hand, double vessels) throws UnusableInput {
        var camera = new AirwayCamera(LENS, hand, vessels);
        return filmed(calibration, hand.seconds(), time -> camera.frame(hand.at(time)))
                .finish(Progress.NONE);
    }

    static double travelMm(Withdrawal hand) {
        return hand.at(0).millimetresTo(hand.at(hand.seconds()));
    }
}
