package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orthoscope.guidance.Bench.assertFound;

import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
import org.orthoscope.simulator.Phantom;

class MatcherTest {
    private static final Matcher MATCHER = Bench.matcher(Bench.WALL);
    private static final int PINK = Look.USUAL.rgb();

    /** Each at twice its usual strength. */
    static Stream<Named<Look>> faults() {
        return Stream.of(
                Named.of("a black surround alone", Look.PLAIN),
                Named.of("lamps beside the lens", new Look(PINK, 3.6, 0, 0, 0, 0, 0)),
                Named.of("light that bounces", new Look(PINK, 0, 2, 0, 0, 0, 0)),
                Named.of("highlights", new Look(PINK, 0, 0, 2, 0, 0, 0)),
                Named.of("colour that is not shape", new Look(PINK, 0, 0, 0, 2, 0, 0)),
                Named.of("folds finer than the CT", new Look(PINK, 0, 0, 0, 0, 2, 0)),
                Named.of("vignetting", new Look(PINK, 0, 0, 0, 0, 0, 2)),
                Named.of("a grey picture", new Look(0xD0D0D0, 1.8, 1, 1, 0, 1, 1)),
                Named.of("a blue-green picture", new Look(0x6FB0C8, 1.8, 1, 1, 1, 1, 1)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void findsThePoseFromARoughStartDespite(Look look) {
        var random = new Random(1);
        for (double seconds : new double[] {9, 70}) {
            Pose truth = Phantom.poseAt(seconds);

            assertFound(match(Bench.PHANTOM.photograph(truth, look), Bench.astray(truth, 4, 12, random)), truth);
        }
    }

    @Test
    void matchesMostFramesWithEveryFaultAtOnceAndNoneWrongly() {
        var random = new Random(2);
        int matched = 0;
        for (int trial = 0; trial < 12; trial++) {
            Pose truth = Phantom.poseAt(random.nextDouble(Phantom.TOUR_SECONDS));
            Picture frame = Bench.PHANTOM.photograph(truth, Look.random(random));

            Match match = match(frame, Bench.astray(truth, 4, 12, random));

            if (match instanceof Match.Found) {
                assertFound(match, truth);
                matched++;
            }
        }
        assertThat(matched).isGreaterThanOrEqualTo(10);
    }

    @Test
    void takesNoNoticeOfACaptionInTheSurround() {
        Pose truth = Phantom.poseAt(9);
        Picture frame = Bench.PHANTOM.frameAt(9);
        Match plain = match(frame, truth);
        for (int y = 8; y < 28; y++) {
            Arrays.fill(frame.pixels(), y * 320 + 8, y * 320 + 36, 0xFFFFFF);
        }

        assertThat(assertFound(match(frame, truth), truth).confidence())
                .isCloseTo(assertFound(plain, truth).confidence(), within(0.01));
    }

    @Test
    void findsThePoseWithNoStartAtAll() {
        assertFound(MATCHER.search(Bench.PHANTOM.frameAt(74), Bench.TREE, Progress.NONE), Phantom.poseAt(74));
    }

    @Test
    void neverMatchesAMirroredFrame() {
        var random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            Pose truth = Phantom.poseAt(random.nextDouble(Phantom.TOUR_SECONDS));
            Picture frame = Bench.PHANTOM.photograph(truth, trial % 2 == 0 ? Look.PLAIN : Look.random(random));
            Picture mirrored = new Picture(frame.size());
            Arrays.setAll(mirrored.pixels(), i -> frame.pixels()[i + 319 - 2 * (i % 320)]);

            assertThat(match(mirrored, truth)).isInstanceOf(Match.None.class);
        }
    }

    @Test
    void findsTheTruePoseOrNoneFromAStartSomeRingsAway() {
        var random = new Random(4);
        for (int trial = 0; trial < 8; trial++) {
            double seconds = random.nextDouble(Phantom.TOUR_SECONDS);
            Pose truth = Phantom.poseAt(seconds);
            Picture frame = Bench.PHANTOM.photograph(truth, Look.random(random));

            match(frame, Phantom.poseAt(seconds + 6)).found().ifPresent(found -> assertFound(found, truth));
        }
    }

    @Test
    void saysNoMatchInTheWrongBronchus() {
        assertThat(match(Bench.PHANTOM.frameAt(28), Phantom.poseAt(88))).isEqualTo(Match.None.DIFFERENT);
    }

    @Test
    void stopsWhenItIsCancelled() {
        Progress cancelled = (activity, fraction) -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> MATCHER.match(Bench.PHANTOM.frameAt(0), Phantom.poseAt(0), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void saysNoMatchForABlurredFrame() {
        float[] box = new float[13 * 13];
        Arrays.fill(box, 1f / box.length);
        var blur = new ConvolveOp(new Kernel(13, 13, box), ConvolveOp.EDGE_NO_OP, null);
        Picture blurred = Picture.of(blur.filter(Bench.PHANTOM.frameAt(8).asImage(), null));

        assertThat(match(blurred, Phantom.poseAt(8))).isEqualTo(Match.None.BLURRED);
    }

    @Test
    void saysNoMatchWithTheLensAgainstTheWall() {
        Pose middle = Phantom.poseAt(0);
        Vector3 way = middle.right();
        Pose touching =
                Pose.upright(middle.positionMm().plus(way, Bench.PHANTOM.rangeMm(middle.positionMm(), way) - 0.5), way);

        assertThat(match(Bench.PHANTOM.photograph(touching, Look.USUAL), touching)
                        .found())
                .isEmpty();
        assertThat(match(new Picture(Bench.LENS.size()), middle)).isEqualTo(Match.None.FEATURELESS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void saysNoMatchInATubeThatLooksTheSameEverywhere(double ringsMm) {
        Wall tube = Bench.scan(p -> Bench.air(5 + ringsMm * Math.sin(p.z() * 1.1) - Math.hypot(p.x(), p.y() * 1.3)));
        Pose truth = Pose.upright(new Vector3(0.5, 0, 30), new Vector3(0, 0, -1));
        Picture frame = new Picture(Bench.LENS.size());
        Arrays.setAll(frame.pixels(), i -> {
            CorrectedPoint at = Bench.LENS.truth(new RawPoint(i % 320, i / 320));
            Vector3 way = truth.toPatient(new Vector3(at.x(), at.y(), Bench.LENS.focalPx()).unit());
            double range = Math.min(80, tube.rangeMm(truth.positionMm(), way));
            double facing = Math.max(
                    0, tube.normalAt(truth.positionMm().plus(way, range)).dot(way));
            return 0x010101 * (int) (25 + 220 * (0.3 + 0.7 * facing) / (1 + range * range / 200));
        });

        assertThat(Bench.matcher(tube).match(frame, truth.moved(new Vector3(0, 0, 2.8), Vector3.ZERO), Progress.NONE))
                .isEqualTo(Match.None.AMBIGUOUS);
    }

    @Test
    void saysSoWhenTheStartIsOutsideTheAirway() {
        Pose inTheSpine = Phantom.poseAt(0).at(new Vector3(0, 42, -50));

        assertThat(match(Bench.PHANTOM.frameAt(0), inTheSpine)).isEqualTo(Match.None.NOT_IN_AIRWAY);
    }

    @Test
    void refusesACalibrationWithoutAFocalLength() {
        assertThatThrownBy(() -> new Matcher(Bench.WALL, Bench.calibration(Optional.empty())))
                .hasMessageContaining("no focal length");
    }

    @Test
    void givesTheDepthOfARingOnTheWallWithinItsMargin() throws UnusableInput {
        for (double seconds : new double[] {0, 4, 28}) {
            Pose truth = Phantom.poseAt(seconds);
            Match.Found match = assertFound(match(Bench.PHANTOM.frameAt(seconds), truth), truth);

            Estimate depth = MATCHER.depthMm(match, ringAhead(truth, 11));

            assertThat(depth.value()).isCloseTo(11, within(depth.margin()));
            assertThatThrownBy(() -> MATCHER.depthMm(match, List.of())).hasMessageContaining("Outline the lumen");
        }
    }

    /** Where the true wall meets the plane at a depth, as the lens sees it. */
    private static List<RawPoint> ringAhead(Pose pose, double depthMm) {
        Vector3 middle = pose.positionMm().plus(pose.forward(), depthMm);
        double scale = Bench.LENS.focalPx() / depthMm;
        return IntStream.range(0, 36)
                .mapToObj(i -> new Vector3(Math.cos(Math.PI * i / 18), Math.sin(Math.PI * i / 18), 0))
                .map(spoke -> spoke.times(scale * Bench.PHANTOM.rangeMm(middle, pose.toPatient(spoke))))
                .map(at -> Bench.CALIBRATION.lens().distort(new CorrectedPoint(at.x(), at.y())))
                .toList();
    }

    private static Match match(Picture frame, Pose start) {
        return MATCHER.match(frame, start, Progress.NONE);
    }
}
