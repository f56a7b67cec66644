package org.orthoscope.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.PoseTracker;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
import org.orthoscope.simulator.Phantom;

/**
 * Tracks the phantom's tour at 30 frames a second, on one thread. As with a camera, the frames that pass during a slow
 * try are lost. The film stands still while a frame is rendered.
 */
final class Tracking {
    private static final double FRAME_SECONDS = 1.0 / 30;
    private static final int JUMPS = 20;
    private static final double PATIENCE_SECONDS = 10;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final PhantomRig rig;
    private final Matcher matcher;
    private final PoseTracker tracker;
    private final List<Double> processorMs = new ArrayList<>();
    private double seconds;

    private Tracking(PhantomRig rig) throws UnusableInput {
        this.rig = rig;
        matcher = new Matcher(rig.wall(), rig.calibration());
        tracker = new PoseTracker(Optional.of(AirwayTree.find(rig.wall(), Progress.NONE)), Phantom.poseAt(0), false);
    }

    static void run() throws UnusableInput {
        var tracking = new Tracking(PhantomRig.of(140, -0.2));
        Tally.printHeading();
        List<String> notes = List.of(tracking.tour(2), tracking.tour(10), tracking.jumps());
        System.out.println("\n" + String.join("\n", notes));
    }

    private String tour(int speed) {
        var tally = new Tally();
        double began = seconds;
        double lasts = Phantom.TOUR_SECONDS / speed;
        int matched = 0;
        processorMs.clear();
        while (seconds - began < lasts) {
            matched += next(now -> Phantom.poseAt(speed * (now - began)), tally) ? 1 : 0;
        }
        tally.print("the tour at " + speed + " times its speed");
        List<Double> sorted = processorMs.stream().sorted().toList();
        return String.format(
                Locale.ROOT,
                "At %d times the speed: %.1f matches a second. Processor time for a frame: median %.1f ms, 95%% %.1f ms.",
                speed,
                matched / lasts,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100));
    }

    /** The scope is suddenly somewhere else, and moves on from there. */
    private String jumps() {
        var tally = new Tally();
        var random = new Random(1);
        List<Double> waits = new ArrayList<>();
        for (int jump = 0; jump < JUMPS; jump++) {
            double began = seconds;
            double place = random.nextDouble(Phantom.TOUR_SECONDS);
            int inARow = 0;
            while (inARow < 3 && seconds - began < PATIENCE_SECONDS) {
                inARow = next(now -> Phantom.poseAt(place + now - began), tally) ? inARow + 1 : 0;
            }
            if (inARow == 3) {
                waits.add(seconds - began);
            }
        }
        tally.print("jumps to another place");
        return String.format(
                Locale.ROOT,
                "Three matches in a row again after %d of %d jumps. Seconds (median, greatest): %s.",
                waits.size(),
                JUMPS,
                Tally.summary(waits));
    }

    private boolean next(DoubleFunction<Pose> poseAtSeconds, Tally tally) {
        Pose truth = poseAtSeconds.apply(seconds);
        Picture frame = rig.phantom().photograph(truth, Look.USUAL);
        long started = threads.getCurrentThreadCpuTime();
        Match match = tracker.next(matcher, frame, seconds, Progress.NONE);
        double spentSeconds = (threads.getCurrentThreadCpuTime() - started) / 1e9;
        processorMs.add(1000 * spentSeconds);
        seconds += Math.max(FRAME_SECONDS, spentSeconds);
        tally.add(match, truth);
        return match instanceof Match.Found;
    }
}
