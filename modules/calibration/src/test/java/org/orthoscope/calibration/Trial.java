package org.orthoscope.calibration;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.UncertaintyMap;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

/** A random lens, card and set of poses, calibrated and compared with the truth. */
record Trial(long seed, SimulatedLens lens, Card card, List<Hold> holds, Flaws flaws, Outcome outcome) {
    private static final List<FrameSize> SIZES =
            List.of(new FrameSize(256, 256), new FrameSize(320, 240), new FrameSize(400, 400), new FrameSize(512, 384));

    static Trial run(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SimulatedLens lens = lens(random);
        // A pitch of 14 to 30 px in the middle of a picture 320 px wide.
        double distanceMm = 2
                * lens.focalPx()
                / (random.nextDouble(14, 30) * Math.sqrt(lens.size().width() / 320.0));
        Target target = new Target(random.nextInt(5) == 0 ? Target.Pattern.CHESSBOARD : Target.Pattern.DOTS, 2);
        int across = random.nextInt(3) == 0 ? random.nextInt(13, 25) : 81;
        Card card = Card.of(target, across, across).withDotShare(random.nextDouble(0.3, 0.55));
        if (random.nextInt(4) == 0) {
            card = card.curled(distanceMm * random.nextDouble(60, 400));
        }
        List<Hold> holds = Stream.generate(() -> new Hold(
                        distanceMm * random.nextDouble(0.9, 1.1),
                        random.nextDouble(0, 45),
                        random.nextDouble(360),
                        random.nextDouble(360),
                        random.nextDouble(-4, 4),
                        random.nextDouble(-4, 4)))
                .limit(random.nextInt(4) == 0 ? 3 : 1)
                .toList();
        Flaws flaws = new Flaws(
                random.nextDouble(0.4, 1.3),
                random.nextDouble(1, 7),
                random.nextDouble(1),
                random.nextInt(4) == 0 ? 0.05 : 0,
                random.nextInt(4) == 0 ? 3 : 0,
                random.nextInt(8) == 0 ? random.nextDouble(3, 4.5) : 0,
                seed);
        return new Trial(
                seed, lens, card, holds, flaws, Bench.calibrate(lens, card, flaws, holds.toArray(Hold[]::new)));
    }

    private static SimulatedLens lens(SplittableRandom random) {
        FrameSize size = SIZES.get(random.nextInt(SIZES.size()));
        boolean pincushion = random.nextInt(8) == 0;
        double angleDeg = pincushion ? random.nextDouble(50, 75) : random.nextDouble(70, 160);
        SimulatedLens.Stop stop = SimulatedLens.Stop.values()[random.nextInt(angleDeg > 120 ? 1 : 0, 3)];
        double half = size.width() / 2.0;
        SimulatedLens lens = SimulatedLens.of(
                        size, angleDeg, pincushion ? random.nextDouble(1.05, 1.3) : random.nextDouble(-0.5, 0.7))
                .withStop(stop)
                .withCentre(
                        size.centre().plus(0.03 * half * random.nextGaussian(), 0.03 * half * random.nextGaussian()))
                .withPixelAspect(random.nextInt(4) == 0 ? random.nextDouble(0.9, 1.1) : 1);
        return random.nextInt(4) == 0
                ? lens.withDecentring(
                        new Decentring(0.002 * random.nextGaussian() / half, 0.002 * random.nextGaussian() / half))
                : lens;
    }

    Optional<Calibration> calibration() {
        return outcome.usable();
    }

    double largestErrorPx() {
        return Bench.errorPx(calibration().orElseThrow(), lens);
    }

    /** The share of the trusted area in which the true error is within the stated bound. */
    double shareWithinBounds() {
        Calibration calibration = calibration().orElseThrow();
        List<RawPoint> points = calibration.trusted().sample(100);
        List<Double> errors = Discrepancy.atEach(calibration.lens(), lens::truth, calibration.trusted(), points);
        UncertaintyMap bounds = calibration.evidence().orElseThrow().uncertainty();
        return IntStream.range(0, points.size())
                        .filter(i -> errors.get(i) <= bounds.boundPxAt(points.get(i)))
                        .count()
                / (double) points.size();
    }

    /** Whether the interval holds the true focal length, if one was reported. */
    Optional<Boolean> holdsFocalLength() {
        return calibration()
                .flatMap(Calibration::focalLengthPx)
                .map(focal -> Math.abs(focal.value() - lens.focalPx()) <= focal.margin());
    }
}
