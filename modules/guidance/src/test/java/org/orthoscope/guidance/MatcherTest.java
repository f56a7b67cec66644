package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.Pursuit;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Phantom;

class MatcherTest {
    private static Matcher matcher;

    @BeforeAll
    static void prepare() throws UnusableInput {
        matcher = new Matcher(Bench.WALL, Bench.CALIBRATION);
    }

    static Stream<Phantom.Look> looks() {
        return Stream.of(Phantom.Look.USUAL, new Phantom.Look(0x6FB0C8, 9, 0), new Phantom.Look(0xD0D0D0, 35, 0.5));
    }

    @ParameterizedTest
    @MethodSource("looks")
    void findsThePoseFromARoughStartWhateverTheColourAndLight(Phantom.Look look) {
        var random = new Random(look.rgb());
        for (int trial = 0; trial < 3; trial++) {
            Pose truth = Phantom.poseAt(random.nextDouble(Phantom.TOUR_SECONDS));

            assertFound(
                    matcher.match(Bench.PHANTOM.photograph(truth, look), Bench.astray(truth, 4, 12, random)), truth);
        }
    }

    @Test
    void findsThePoseWithNoStartAtAll() {
        assertFound(matcher.search(Bench.PHANTOM.frameAt(22), Bench.TREE, Progress.NONE), Phantom.poseAt(22));
    }

    @Test
    void followsTheScopePastTheCarina() {
        Pose pose = Phantom.poseAt(10);
        for (int frame = 1; frame <= 50; frame++) {
            double seconds = 10 + 0.2 * frame;
            pose = assertFound(matcher.follow(Bench.PHANTOM.frameAt(seconds), pose), Phantom.poseAt(seconds))
                    .pose();
        }
    }

    @Test
    void aPursuitAdmitsThatItHasLostTheScopeAndThenFindsItAgain() {
        var pursuit = new Pursuit(Optional.of(Bench.TREE), Phantom.poseAt(1), false);
        Picture elsewhere = Bench.PHANTOM.frameAt(22);
        assertFound(pursuit.next(matcher, Bench.PHANTOM.frameAt(0), Progress.NONE), Phantom.poseAt(0));

        assertThat(pursuit.next(matcher, elsewhere, Progress.NONE)).isEqualTo(Match.None.DIFFERENT);
        assertFound(pursuit.insist(matcher, elsewhere, Progress.NONE), Phantom.poseAt(22));
    }

    @Test
    void saysNoMatchInTheWrongBronchus() {
        Picture left = Bench.PHANTOM.frameAt(28);

        assertThat(matcher.match(left, Phantom.poseAt(88))).isEqualTo(Match.None.DIFFERENT);
        assertThat(matcher.follow(left, Phantom.poseAt(88))).isEqualTo(Match.None.DIFFERENT);
    }

    @Test
    void saysNoMatchForABlurredFrame() {
        float[] box = new float[13 * 13];
        Arrays.fill(box, 1f / box.length);
        var blur = new ConvolveOp(new Kernel(13, 13, box), ConvolveOp.EDGE_NO_OP, null);
        Picture blurred = Picture.of(blur.filter(Bench.PHANTOM.frameAt(8).asImage(), null));

        assertThat(matcher.match(blurred, Phantom.poseAt(8))).isEqualTo(Match.None.BLURRED);
    }

    @Test
    void saysNoMatchWithTheLensAgainstTheWall() {
        Pose middle = Phantom.poseAt(0);
        Vector3 way = middle.right();
        Pose touching =
                Pose.upright(middle.positionMm().plus(way, Bench.PHANTOM.rangeMm(middle.positionMm(), way) - 0.5), way);

        assertThat(matcher.match(Bench.PHANTOM.photograph(touching, Phantom.Look.USUAL), touching)
                        .found())
                .isEmpty();
        assertThat(matcher.match(new Picture(Bench.LENS.size()), middle)).isEqualTo(Match.None.FEATURELESS);
    }

    @Test
    void saysNoMatchInATubeThatLooksTheSameEverywhere() throws UnusableInput {
        Wall tube = Bench.scan(p -> Bench.air(5 + 0.7 * Math.sin(p.z() * 1.1) - Math.hypot(p.x(), p.y() * 1.3)));
        Pose truth = Pose.upright(new Vector3(0.5, 0, 30), new Vector3(0, 0, -1));
        Picture frame = new Picture(Bench.LENS.size());
        Arrays.setAll(frame.pixels(), i -> {
            CorrectedPoint at = Bench.LENS.truth(new RawPoint(i % 320, i / 320));
            Vector3 way = truth.toPatient(new Vector3(at.x(), at.y(), Bench.LENS.focalPx()).unit());
            double range = Math.min(80, tube.rangeMm(truth.positionMm(), way));
            double facing = Math.max(
                    0, tube.normalAt(truth.positionMm().plus(way, range)).dot(way));
            return 0x010101 * (int) (250 * (0.3 + 0.7 * facing) / (1 + range * range / 200));
        });

        assertThat(new Matcher(tube, Bench.CALIBRATION).match(frame, truth.moved(new Vector3(0, 0, 2.8), Vector3.ZERO)))
                .isEqualTo(Match.None.AMBIGUOUS);
    }

    @Test
    void saysSoWhenTheStartIsOutsideTheAirway() {
        Pose inTheSpine = Phantom.poseAt(0).at(new Vector3(0, 42, -50));

        assertThat(matcher.match(Bench.PHANTOM.frameAt(0), inTheSpine)).isEqualTo(Match.None.NOT_IN_AIRWAY);
    }

    @Test
    void refusesACalibrationWithoutAFocalLength() {
        assertThatThrownBy(() -> new Matcher(Bench.WALL, Bench.calibration(Optional.empty())))
                .hasMessageContaining("no focal length");
    }

    @Test
    void givesTheDepthOfARingOnTheWallWithinItsMargin() throws UnusableInput {
        for (double seconds : new double[] {0, 4, 24}) {
            Pose truth = Phantom.poseAt(seconds);
            Match.Found match = assertFound(matcher.match(Bench.PHANTOM.frameAt(seconds), truth), truth);

            Estimate depth = matcher.depthMm(match, ringAhead(truth, 11));

            assertThat(depth.value()).isCloseTo(11, within(depth.margin()));
            assertThatThrownBy(() -> matcher.depthMm(match, List.of())).hasMessageContaining("Outline the lumen");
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

    private static Match.Found assertFound(Match match, Pose truth) {
        assertThat(match).isInstanceOf(Match.Found.class);
        Match.Found found = match.found().orElseThrow();
        assertThat(found.pose().millimetresTo(truth)).isLessThan(Math.min(1, found.marginMm()));
        assertThat(found.pose().degreesTo(truth)).isLessThan(Math.min(3, found.marginDeg()));
        return found;
    }
}
