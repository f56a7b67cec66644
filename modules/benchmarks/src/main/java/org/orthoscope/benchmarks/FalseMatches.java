package org.orthoscope.benchmarks;

import java.util.Random;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
import org.orthoscope.simulator.Phantom;

/** Tempts the matcher with rendered frames. Every fourth is plain, since a smooth picture is easiest to explain away. */
final class FalseMatches {
    private static final int FRAMES_A_LENS = 40;

    private FalseMatches() {}

    static void run() throws UnusableInput {
        var mirrored = new Tally();
        var elsewhere = new Tally();
        var ringsAway = new Tally();
        var random = new Random(7);
        for (int degrees : new int[] {100, 140}) {
            PhantomRig rig = PhantomRig.of(degrees, -0.2);
            var matcher = new Matcher(rig.wall(), rig.calibration());
            for (int i = 0; i < FRAMES_A_LENS; i++) {
                double seconds = random.nextDouble(Phantom.TOUR_SECONDS);
                Pose truth = Phantom.poseAt(seconds);
                Picture frame = rig.phantom().photograph(truth, i % 4 == 0 ? Look.PLAIN : Look.random(random));
                mirrored.addImpossible(matcher.match(PhantomRig.mirrored(frame), truth, Progress.NONE));
                elsewhere.add(matcher.match(frame, farFrom(truth, random), Progress.NONE), truth);
                Pose behind = truth.moved(new Vector3(0, 0, -13), new Vector3(0, 0, random.nextDouble(2 * Math.PI)));
                ringsAway.add(matcher.match(frame, behind, Progress.NONE), truth);
            }
        }
        Tally.printHeading();
        mirrored.print("mirrored, from the true pose");
        elsewhere.print("start over 20 mm away");
        ringsAway.print("start 13 mm back, at any roll");
    }

    private static Pose farFrom(Pose truth, Random random) {
        return random.doubles(0, Phantom.TOUR_SECONDS)
                .mapToObj(Phantom::poseAt)
                .filter(pose -> pose.millimetresTo(truth) > 20)
                .findFirst()
                .orElseThrow();
    }
}
