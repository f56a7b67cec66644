package org.orthoscope.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.Withdrawal;
import org.orthoscope.sweep.Sweep;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweptAirway;

/** Times a sweep of 4 s and one of 40 s, at 1080p and 25 frames a second. Rendering is not counted. */
final class SweepSpeed {
    private static final int FRAMES_A_SECOND = 25;
    /** Frames are rendered smaller and enlarged, since a sweep works at about the smaller size anyway. */
    private static final int ENLARGEMENT = 3;

    private static final SimulatedLens SMALL =
            SimulatedLens.of(new FrameSize(640, 360), 150, 0.5).withStop(SimulatedLens.Stop.ROUND);
    private static final FrameSize SIZE = new FrameSize(1920, 1080);
    private static final double MM_A_SECOND = 6;

    private SweepSpeed() {}

    static void run() throws UnusableInput {
        System.out.println(
                "| Sweep | Tracking, ms a frame | After the last frame, s | Held, MB | Index | True index |");
        System.out.println("| --- ".repeat(6) + "|");
        for (int seconds : new int[] {4, 4, 40}) {
            time(seconds);
        }
        System.out.println("\nThe first row includes Java's warming up.");
    }

    private static void time(int seconds) throws UnusableInput {
        var airway = new StenosedAirway(8, 0.08, 0.02, 0.0005, 0.5, 3, 0.3, 1);
        var hand = new Withdrawal(airway, -7, -7 - MM_A_SECOND * seconds, seconds, 1);
        var camera = new AirwayCamera(SMALL, hand, 1);
        var large = new Picture(SIZE);
        long before = heapBytes();
        var sweep = new Sweep(calibration());
        long trackingNanos = 0;
        for (int frame = 0; frame <= seconds * FRAMES_A_SECOND; frame++) {
            double time = (double) frame / FRAMES_A_SECOND;
            int[] small = camera.frame(hand.at(time)).pixels();
            Arrays.setAll(
                    large.pixels(),
                    i -> small[i / SIZE.width() / ENLARGEMENT * SMALL.size().width() + i % SIZE.width() / ENLARGEMENT]);
            long start = System.nanoTime();
            sweep.add(large, time);
            trackingNanos += System.nanoTime() - start;
        }
        long held;
        try {
            held = heapBytes() - before;
        } finally {
            Reference.reachabilityFence(camera);
            Reference.reachabilityFence(large);
        }
        long start = System.nanoTime();
        var swept = (SweptAirway) sweep.finish(Progress.NONE);
        double finishing = (System.nanoTime() - start) / 1e9;
        String index = new SweepMeasures(swept, swept.proposed(), Optional.empty())
                .results()
                .find(Part.STENOSIS, Quantity.INDEX)
                .map(Reading::text)
                .orElse("none");
        System.out.printf(
                Locale.ROOT,
                "| %d s | %.0f | %.1f | %.0f | %s | %.0f%% |%n",
                seconds,
                trackingNanos / 1e6 / (seconds * FRAMES_A_SECOND + 1),
                finishing,
                held / 1e6,
                index,
                100 * (1 - airway.narrowestMm2() / airway.normalMm2()));
    }

    /** A stereographic lens is exactly a division model with one term. */
    private static Calibration calibration() {
        double focalPx = ENLARGEMENT * SMALL.focalPx();
        var centre = new RawPoint(
                ENLARGEMENT * SMALL.centre().x() + 1,
                ENLARGEMENT * SMALL.centre().y() + 1);
        Region field = Region.around(IntStream.range(0, 48)
                .mapToObj(i -> SIZE.centre().plus(525 * Math.cos(i * Math.PI / 24), 525 * Math.sin(i * Math.PI / 24)))
                .toList());
        var lens = new Lens(
                centre,
                1,
                Decentring.NONE,
                new RadialCurve(RadialCurve.Form.DIVISION, focalPx, new double[] {-0.25}, 650));
        return new Calibration(
                SIZE,
                lens,
                field,
                field,
                Optional.of(new Estimate(focalPx, 1)),
                Verdict.PASS,
                List.of(),
                Optional.empty());
    }

    private static long heapBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
