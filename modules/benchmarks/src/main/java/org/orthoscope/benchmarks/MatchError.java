package org.orthoscope.benchmarks;

import java.util.Optional;
import java.util.Random;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
import org.orthoscope.simulator.Phantom;

/** Matches rendered frames of the phantom's tour, each with a look of its own, and compares with the truth. */
final class MatchError {
    private static final int FRAMES = 40;

    private MatchError() {}

    static void run() throws UnusableInput {
        Tally.printHeading();
        for (int degrees : new int[] {100, 140}) {
            PhantomRig rig = PhantomRig.of(degrees, -0.2);
            String lens = degrees + "°";
            row(lens + ", corrected", rig, rig.calibration());
            row(lens + ", uncorrected", rig, uncorrected(rig.calibration()));
        }
    }

    /** The pinhole camera with the same centre, and the same field of view at the top and bottom of the field stop. */
    private static Calibration uncorrected(Calibration calibration) {
        Lens lens = calibration.lens();
        double rim = calibration.field().height() / 2;
        Estimate focal = calibration.focalLengthPx().orElseThrow();
        return new Calibration(
                calibration.frameSize(),
                new Lens(lens.centre(), lens.pixelAspect(), Decentring.NONE, Lens.NONE.curve()),
                calibration.field(),
                calibration.trusted(),
                Optional.of(new Estimate(focal.value() * rim / lens.curve().correctedRadius(rim), focal.margin())),
                calibration.verdict(),
                calibration.reasons(),
                Optional.empty());
    }

    private static void row(String name, PhantomRig rig, Calibration calibration) throws UnusableInput {
        var matcher = new Matcher(rig.wall(), calibration);
        var random = new Random(1);
        var tally = new Tally();
        for (int i = 0; i < FRAMES; i++) {
            Pose truth = Phantom.poseAt(Phantom.TOUR_SECONDS * i / FRAMES);
            Picture frame = rig.phantom().photograph(truth, Look.random(random));
            tally.add(matcher.match(frame, PhantomRig.roughly(truth, random), Progress.NONE), truth);
        }
        tally.print(name);
    }
}
