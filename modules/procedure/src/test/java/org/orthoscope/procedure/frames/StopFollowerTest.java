package org.orthoscope.procedure.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.StopFinder;
import org.orthoscope.simulator.SimulatedTelescope;

class StopFollowerTest {
    private static final FrameSize SIZE = new FrameSize(400, 300);
    private static final double ASPECT = 1.09;
    private static final SimulatedTelescope TELESCOPE = SimulatedTelescope.of(SIZE, ASPECT, 0.06);
    private static final Calibration UNRECORDED = new Calibration(
            SIZE,
            new Lens(
                    TELESCOPE.lens().centre(),
                    ASPECT,
                    TELESCOPE.lens().decentring(),
                    new RadialCurve(RadialCurve.Form.DIVISION, 150, new double[] {-0.2}, 160)),
            Region.circle(TELESCOPE.centre(), TELESCOPE.radiusPx() + 1, ASPECT),
            Region.circle(TELESCOPE.centre().plus(20, 0), 100, ASPECT),
            Optional.of(new Estimate(190, 0.5)),
            Verdict.PASS,
            List.of(),
            Optional.empty());
    private static final Calibration STORED = StopFinder.record(UNRECORDED, List.of(frame(TELESCOPE, 0)));

    private final StopFollower follower = new StopFollower(STORED);

    @Test
    void aCarriedLensIsTheOldOneTurnedAndZoomed() {
        SimulatedTelescope now = TELESCOPE.coupled(22, 9, 1.25, 140);
        Calibration carried = follower.next(frame(now, 1)).correction().calibration();

        // The same speck on the telescope's glass, before and after.
        RawPoint speck = TELESCOPE.centre().plus(90, -60);
        RawPoint moved = new SimulatedTelescope(TELESCOPE.lens(), speck, 1, 0, 0)
                .coupled(22, 9, 1.25, 140)
                .centre();
        CorrectedPoint before = STORED.lens().correct(speck);
        CorrectedPoint after = carried.lens().correct(moved);
        assertThat(after.radius() / carried.focalLengthPx().orElseThrow().value())
                .isCloseTo(before.radius() / 190, withinPercentage(0.3));
        assertThat(Math.toDegrees(Math.atan2(after.y(), after.x()) - Math.atan2(before.y(), before.x())))
                .isCloseTo(140, within(0.2));
        assertThat(carried.lens().pixelAspect()).isEqualTo(ASPECT);
        assertThat(carried.trusted().contains(moved)).isEqualTo(STORED.trusted().contains(speck));
        assertThat(carried.field().height()).isEqualTo(SIZE.height(), within(1e-6));
    }

    @Test
    void jitterLeavesTheCalibrationAloneAndARealMoveDoesNot() {
        Correction.Ready first = follower.next(frame(TELESCOPE, 0)).correction();
        var random = new SplittableRandom(3);
        for (int i = 1; i < 40; i++) {
            SimulatedTelescope shaken = TELESCOPE.coupled(
                    random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6), 1, random.nextDouble(-1, 1));

            assertThat(follower.next(frame(shaken, i)).correction()).isSameAs(first);
        }

        assertThat(follower.next(frame(TELESCOPE.coupled(0, 0, 1.015, 0), 0))
                        .caution()
                        .detail())
                .containsPattern("Zoom 1.01[456]");
    }

    @Test
    void aHiddenNotchWidensTheMarginsAtOnceAndIsTrustedAgainOnlyWhenItStays() {
        Picture seen = frame(TELESCOPE, 0);
        Picture hidden = painted(seen, 0x101010, point -> point.x() > 290 && point.y() > 180);
        Calibration known = follower.next(seen).correction().calibration();
        StopFollower.Followed unknown = follower.next(hidden);

        assertThat(unknown.caution().detail()).endsWith("turn unknown.");
        assertThat(unknown.correction().calibration().magnificationMargin())
                .isGreaterThan(2 * known.magnificationMargin());
        assertThat(unknown.correction().calibration().trusted().width()).isCloseTo(2 * 80, within(2.0));
        assertThat(follower.next(seen).correction()).isSameAs(unknown.correction());
        assertThat(Stream.generate(() -> follower.next(seen))
                        .limit(40)
                        .toList()
                        .get(39)
                        .caution()
                        .detail())
                .endsWith("turned 0°.");
    }

    @Test
    void textAndAnInstrumentDoNotSwayIt() {
        Picture captioned = painted(
                frame(TELESCOPE.coupled(15, 0, 0.8, 0), 0),
                0xF0F0F0,
                point -> point.x() < 90 && point.x() % 7 < 2 && point.y() % 20 < 12);
        Picture withTool = painted(captioned, 0x121212, point -> point.y() < 150 && Math.abs(point.x() - 220) < 30);

        assertThat(follower.next(withTool)
                        .correction()
                        .coupling()
                        .orElseThrow()
                        .zoom()
                        .value())
                .isCloseTo(0.8, within(0.003));
    }

    static Stream<Picture> framesWithNoStopToFollow() {
        Picture lit = frame(TELESCOPE.coupled(0, 0, 3, 0), 0);
        return Stream.of(
                new Picture(SIZE),
                lit,
                frame(TELESCOPE.coupled(0, 0, 1.68, 0), 0),
                painted(frame(TELESCOPE, 0), 0x101010, point -> point.x() > 150),
                painted(
                        lit,
                        0x101010,
                        point -> Math.abs(point.x() - 200) + Math.abs(point.y() - 150) * ASPECT > 200
                                || Math.abs(point.x() - 200) > 141
                                || Math.abs(point.y() - 150) * ASPECT > 141),
                TELESCOPE.through(lit, 12, 0),
                frame(SimulatedTelescope.of(SIZE, ASPECT, 0), 0));
    }

    /** Black, all picture, only the corners, one side only, an octagon, a vignette, and a telescope with no notch. */
    @ParameterizedTest
    @MethodSource("framesWithNoStopToFollow")
    void neverPassesAStopThatItCannotMeasure(Picture frame) {
        Correction.Ready last = follower.next(frame(TELESCOPE, 0)).correction();
        StopFollower.Followed lost = follower.next(frame);

        assertThat(lost.caution().kind()).isEqualTo(Caution.Kind.FIELD_STOP_NOT_FOUND);
        assertThat(StopFollower.restore(STORED, lost.caution())).contains(last);
    }

    @Test
    void anOlderCalibrationIsFollowedByTheOutlineOfItsFieldIfThatIsRound() {
        Picture zoomed = frame(TELESCOPE.coupled(10, 5, 1.2, 50), 0);
        Coupling coupling = new StopFollower(UNRECORDED)
                .next(zoomed)
                .correction()
                .coupling()
                .orElseThrow();
        var square = new Calibration(
                SIZE,
                STORED.lens(),
                Region.of(SIZE),
                Region.EMPTY,
                Optional.empty(),
                Verdict.WARN,
                List.of(),
                Optional.empty());

        assertThat(coupling.zoom().value())
                .isCloseTo(1.2, within(coupling.zoom().margin()));
        assertThat(coupling.turnDeg()).isEmpty();
        assertThat(new StopFollower(square).next(zoomed).caution().detail())
                .contains("calibration shows no round field stop");
    }

    @Test
    void readsTheWordsThatSnapshotsHaveBeenStoredWith() {
        assertThat(Coupling.in("FOLLOWING THE FIELD STOP: Zoom 1.067 ± 0.009, shift -8.0, 36.8 ± 2.3 px, turned 180°."))
                .contains(new Coupling(new Estimate(1.067, 0.009), -8, 36.8, 2.3, OptionalInt.of(180)));
        assertThat(Coupling.in("Zoom 0.700 ± 0.008, shift 0.0, -0.1 ± 1.8 px, turn unknown."))
                .contains(new Coupling(new Estimate(0.7, 0.008), 0, -0.1, 1.8, OptionalInt.empty()));
    }

    private static Picture frame(SimulatedTelescope telescope, long seed) {
        var scene = new Picture(SIZE);
        Arrays.setAll(
                scene.pixels(), i -> (150 + (int) (50 * Math.sin(i % SIZE.width() / 25.0 + seed))) << 16 | 0x4030);
        return telescope.through(scene, 0.8, seed);
    }

    private static Picture painted(Picture frame, int rgb, Predicate<RawPoint> where) {
        var copy = new Picture(SIZE);
        Arrays.setAll(
                copy.pixels(),
                i -> where.test(new RawPoint(i % SIZE.width(), Math.floorDiv(i, SIZE.width())))
                        ? rgb
                        : frame.pixels()[i]);
        return copy;
    }
}
