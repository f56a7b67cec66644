package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.simulator.Hold;

/**
 * Simulated examinations with errors of hand, distance, aim and calibration. The errors are about the size that the
 * intervals assume but differ in form, and the simulator projects the truth with geometry of its own.
 */
class CoverageTest {
    private static final int EXAMINATIONS = Integer.getInteger("examinations", 400);
    private static final List<String> SCALES = List.of("distance", "object", "pull-back", "touch");

    private record Outcome(String figure, boolean held, double halfWidth) {}

    @Test
    void theIntervalsHoldNinetyToNinetyNineTimesInAHundred() {
        Map<String, List<Outcome>> figures = IntStream.range(0, EXAMINATIONS)
                .parallel()
                .boxed()
                .flatMap(seed -> new Examination(seed).outcomes())
                .collect(Collectors.groupingBy(Outcome::figure, TreeMap::new, Collectors.toList()));

        Map<String, Double> coverage = new TreeMap<>();
        figures.forEach((figure, outcomes) -> {
            coverage.put(figure, 100.0 * outcomes.stream().filter(Outcome::held).count() / outcomes.size());
            System.out.printf(
                    Locale.ROOT,
                    "%-36s%5.1f%% of %d, mean half-width %.0f%%%n",
                    figure,
                    coverage.get(figure),
                    outcomes.size(),
                    100
                            * outcomes.stream()
                                    .mapToDouble(Outcome::halfWidth)
                                    .average()
                                    .orElseThrow());
        });
        assertThat(coverage)
                .hasSize(22)
                .allSatisfy((figure, held) -> assertThat(held).as(figure).isBetween(90.0, 99.0));
    }

    private static final class Examination {
        private final SplittableRandom random;
        private final int number;
        private final Calibration calibration;

        /** Unknown to the calibration. */
        private final double lensBehindTipMm;

        Examination(int number) {
            this.number = number;
            random = new SplittableRandom(number);
            lensBehindTipMm = random.nextDouble(3);
            calibration = Bench.calibration(
                    -0.25 + normal(0.001),
                    Bench.LENS.centre().plus(normal(0.3), normal(0.3)),
                    Bench.LENS.focalPx() * (1 + normal(0.005)));
        }

        Stream<Outcome> outcomes() {
            double radius = random.nextDouble(4, 9);
            double halfWidth = radius * random.nextDouble(0.4, 0.85);
            double halfHeight = halfWidth * random.nextDouble(0.6, 0.9);
            Hold near = hold(radius * random.nextDouble(1.3, 2.2), radius);
            Hold other = hold(radius * random.nextDouble(1.6, 2.4), radius);
            String first = SCALES.get(number % SCALES.size());
            String second = SCALES.get((number + 1) % SCALES.size());
            Mark angle = clicked(Bench.mark(Mark.Kind.ANGLE, near, halfWidth, 0, -halfWidth, 0, 0, halfWidth));
            Mark line = clicked(Bench.mark(Mark.Kind.DISTANCE, near, 0, -halfHeight, 0, halfHeight));
            Study study = Study.of(
                            section(1, near, halfWidth, halfHeight, first).withMarks(List.of(angle, line)))
                    .with(Part.NORMAL, section(3, other, radius, 0.85 * radius, second));
            Results results = Results.of(study, calibration);

            double index = 100 * (1 - halfWidth * halfHeight / (0.85 * radius * radius));
            return Stream.concat(
                    results.readings(Part.NARROWING).stream()
                            .flatMap(reading -> judge(reading, first, near, halfWidth, halfHeight)),
                    Stream.concat(
                            results.readings(Part.NORMAL).stream()
                                    .flatMap(reading -> judge(reading, second, other, radius, 0.85 * radius)),
                            results.readings(Part.STENOSIS).stream().map(reading -> outcome("index", reading, index))));
        }

        private static Stream<Outcome> judge(Reading reading, String scale, Hold hold, double a, double b) {
            String figure = scale + ": " + reading.quantity().title();
            return switch (reading.quantity()) {
                case AREA -> Stream.of(outcome(figure, reading, Math.PI * a * b));
                case SMALLEST_DIAMETER -> Stream.of(outcome(figure, reading, 2 * b));
                case LARGEST_DIAMETER -> Stream.of(outcome(figure, reading, 2 * a));
                case PERIMETER ->
                    Stream.of(outcome(figure, reading, Math.PI * (3 * (a + b) - Math.sqrt((3 * a + b) * (a + 3 * b)))));
                case DISTANCE -> Stream.of(outcome(figure, reading, depthOfMiddle(hold)));
                case LENGTH -> Stream.of(outcome("line", reading, 2 * b));
                case ANGLE -> Stream.of(outcome("angle", reading, 45));
                case DIAMETER_RATIO -> Stream.of(outcome("ratio of diameters", reading, b / a));
                default -> Stream.empty();
            };
        }

        private static Outcome outcome(String figure, Reading reading, double truth) {
            Interval interval = reading.interval();
            return new Outcome(figure, interval.contains(truth), (interval.high() - interval.low()) / 2 / truth);
        }

        private Section section(long frame, Hold hold, double halfWidth, double halfHeight, String scale) {
            Mark lumen = traced(Bench.ring(hold, halfWidth, halfHeight));
            if (scale.equals("distance")) {
                return Bench.section(frame, lumen, Bench.distance(readOffTheShaft(depthOfMiddle(hold))));
            }
            if (scale.equals("touch")) {
                Estimate withdrawn = Scale.movedByHand(readOffTheShaft(depthOfMiddle(hold) - lensBehindTipMm));
                return Bench.section(frame, lumen, new Scale.Distance(Optional.of(withdrawn), true));
            }
            if (scale.equals("object")) {
                double y = halfHeight + 1;
                Mark ends = clicked(Bench.mark(Mark.Kind.DISTANCE, hold, -1, y, 1 + random.nextDouble(-0.04, 0.04), y));
                return Bench.section(frame, lumen, Bench.object(2, ends));
            }
            Hold far = new Hold(
                    hold.distanceMm() * random.nextDouble(1.6, 2.1),
                    hold.tiltDeg() + normal(2),
                    hold.tiltAxisDeg() + normal(15),
                    hold.rollDeg() + normal(15),
                    hold.shiftXMm() + normal(1),
                    hold.shiftYMm() + normal(1));
            double pulledMm = readOffTheShaft(depthOfMiddle(far) - depthOfMiddle(hold));
            return Bench.section(
                    frame, lumen, Bench.pullBack(pulledMm, frame + 1, traced(Bench.ring(far, halfWidth, halfHeight))));
        }

        /** A tilted plane's middle is nearer or farther than where the optical axis meets it. */
        private static double depthOfMiddle(Hold hold) {
            double turn = Math.toRadians(hold.tiltAxisDeg() - hold.rollDeg());
            double fromAxis = hold.shiftYMm() * Math.cos(turn) - hold.shiftXMm() * Math.sin(turn);
            return hold.distanceMm() - fromAxis * Math.sin(Math.toRadians(hold.tiltDeg()));
        }

        private Hold hold(double distanceMm, double radiusMm) {
            return new Hold(
                    distanceMm,
                    random.nextDouble(16),
                    random.nextDouble(360),
                    random.nextDouble(360),
                    normal(0.15 * radiusMm),
                    normal(0.15 * radiusMm));
        }

        /** Up to 6% of slack, and read to the nearest millimetre after a slip of the eye. */
        private double readOffTheShaft(double mm) {
            return Math.round(mm * random.nextDouble(0.94, 1.06) + normal(0.25));
        }

        /** Three dozen clicks, all a little inside or outside, and each a little astray. */
        private Mark traced(Mark truth) {
            RawPoint middle = Region.around(truth.points()).middle();
            double biasPx = random.nextDouble(-1.2, 1.2);
            return truth.withPoints(IntStream.range(0, 36)
                    .mapToObj(i -> truth.points().get(2 * i))
                    .map(point -> {
                        double share = (biasPx + normal(0.6)) / point.distanceTo(middle);
                        return point.plus(share * (point.x() - middle.x()), share * (point.y() - middle.y()));
                    })
                    .toList());
        }

        private Mark clicked(Mark truth) {
            return truth.withPoints(truth.points().stream()
                    .map(point -> point.plus(normal(1), normal(1)))
                    .toList());
        }

        private double normal(double sigma) {
            return sigma * random.nextGaussian();
        }
    }
}
