package org.orthoscope.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.View;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.TargetCamera;

/** The phantom, its CT, and a 640x480 scope that is calibrated from one rendered picture of a target. */
record PhantomRig(Phantom phantom, Wall wall, Calibration calibration) {
    static PhantomRig of(double horizontalDeg, double projection) throws UnusableInput {
        SimulatedLens lens = SimulatedLens.of(new FrameSize(640, 480), horizontalDeg, projection)
                .withStop(SimulatedLens.Stop.OCTAGON);
        Target target = Target.dots(2);
        Picture picture =
                new TargetCamera(lens).photograph(Card.of(target, 61, 61), Hold.tilted(17, 20, 30, 10), Flaws.USUAL);
        Calibration calibration = new Calibrator(target, Method.BEST)
                .calibrate(List.of(View.of("rendered", picture)), Progress.NONE)
                .usable()
                .orElseThrow();
        var phantom = new Phantom(lens);
        return new PhantomRig(phantom, new Wall(phantom.scan()), calibration);
    }

    /** A start that is 4 mm and 12 degrees off, in random directions. */
    static Pose roughly(Pose truth, Random random) {
        return truth.moved(direction(random).times(4), direction(random).times(Math.toRadians(12)));
    }

    /** Left and right exchanged, as by a processor's setting. No pose in the same airway gives such a frame. */
    static Picture mirrored(Picture frame) {
        int width = frame.size().width();
        var mirrored = new Picture(frame.size());
        Arrays.setAll(mirrored.pixels(), i -> frame.pixels()[i + width - 1 - 2 * (i % width)]);
        return mirrored;
    }

    private static Vector3 direction(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }
}
