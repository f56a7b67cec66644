package org.orthoscope.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Phantom;

/** Matches rendered frames of the phantom's tour, each in its own colour and light, and compares with the truth. */
final class MatchError {
    private static final int FRAMES = 40;

    private MatchError() {}

    static void run() throws UnusableInput {
        System.out.println(
                FRAMES + " rendered frames a row. Errors are the median and the greatest of those matched.\n");
        System.out.println("| lens | frames | matched | mm | degrees | within the stated margins |");
        System.out.println("| --- ".repeat(6) + "|");
        for (int degrees : new int[] {100, 140}) {
            PhantomRig rig = PhantomRig.of(degrees, -0.2);
            String lens = degrees + "°";
            row(lens + " | corrected", rig, rig.calibration(), 0);
            row(lens + " | uncorrected", rig, uncorrected(rig.calibration()), 0);
            row(lens + " | corrected, start elsewhere", rig, rig.calibration(), Phantom.TOUR_SECONDS * 0.37);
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

    private static void row(String name, PhantomRig rig, Calibration calibration, double startLaterSeconds)
            throws UnusableInput {
        var matcher = new Matcher(rig.wall(), calibration);
        var random = new Random(1);
        List<Double> millimetres = new ArrayList<>();
        List<Double> degrees = new ArrayList<>();
        int covered = 0;
        for (int i = 0; i < FRAMES; i++) {
            double seconds = Phantom.TOUR_SECONDS * i / FRAMES;
            Pose truth = Phantom.poseAt(seconds);
            var look = new Phantom.Look(
                    0x404040 | (random.nextInt(1 << 24) & 0xDFDFDF), random.nextDouble(9, 30), random.nextDouble(0.4));
            Picture frame = rig.phantom().photograph(truth, look);
            Pose start = PhantomRig.roughly(Phantom.poseAt(seconds + startLaterSeconds), random);
            if (matcher.match(frame, start) instanceof Match.Found found) {
                double mm = found.pose().millimetresTo(truth);
                double deg = found.pose().degreesTo(truth);
                millimetres.add(mm);
                degrees.add(deg);
                covered += mm <= found.marginMm() && deg <= found.marginDeg() ? 1 : 0;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %d |%n",
                name,
                millimetres.size(),
                summary(millimetres),
                summary(degrees),
                covered);
    }

    static String summary(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.isEmpty()
                ? "none"
                : String.format(
                        Locale.ROOT, "%.2f, %.2f", sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }
}
