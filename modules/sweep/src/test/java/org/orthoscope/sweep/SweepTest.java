package org.orthoscope.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.Withdrawal;

/** Rendered withdrawals, with highlights, automatic exposure, noise, compression and an unsteady hand. */
class SweepTest {
    private static final StenosedAirway WEB = new StenosedAirway(8, 0.08, 0.02, 0.002, 0.5, 2, 0.4, 1);
    private static final StenosedAirway NORMAL = new StenosedAirway(8, 0.08, 0.02, 0.004, 1, 2, 0, 1);
    private static final Withdrawal FROM_THE_WEB = new Withdrawal(WEB, -7, -28, 2.4, 1);
    private static final AirwayCamera AT_THE_WEB = new AirwayCamera(Rig.LENS, FROM_THE_WEB, 1);

    @Test
    void gradesAWebWithoutAScaleThroughALostFrameAndAMaskThatTheCalibrationLacks() throws UnusableInput {
        Region all = Region.of(Rig.SIZE);
        var imported = new Calibration(
                Rig.SIZE,
                Rig.EXACT.lens(),
                all,
                all,
                Rig.EXACT.focalLengthPx(),
                Verdict.WARN,
                List.of(),
                Optional.empty());

        var swept = (SweptAirway) Rig.filmed(
                        imported,
                        FROM_THE_WEB.seconds(),
                        time -> Math.abs(time - 1) < 0.03
                                ? new Picture(Rig.SIZE)
                                : AT_THE_WEB.frame(FROM_THE_WEB.at(time)))
                .finish(Progress.NONE);

        Results unscaled = new SweepMeasures(swept, swept.proposed(), Optional.empty()).results();
        assertThat(unscaled.readings()).extracting(Reading::quantity).containsExactly(Quantity.INDEX);
        assertHolds(unscaled, Part.STENOSIS, Quantity.INDEX, 100 * (1 - WEB.narrowestMm2() / WEB.normalMm2()), 3);
        Results scaled = measures(swept, FROM_THE_WEB).results();
        assertHolds(scaled, Part.NARROWING, Quantity.AREA, WEB.narrowestMm2(), 0.08 * WEB.narrowestMm2());
        assertHolds(scaled, Part.NORMAL, Quantity.AREA, WEB.normalMm2(), 0.08 * WEB.normalMm2());
        assertThat(scaled.find(Part.STENOSIS, Quantity.STENOSIS_LENGTH)).isEmpty();
        assertThat(swept.sections())
                .as("what the web hides")
                .hasSize(swept.proposed().narrowest() + 1);

        assertThat(swept.path()).filteredOn(view -> view.pose().isEmpty()).hasSize(1);
        double mmPerUnit = Rig.travelMm(FROM_THE_WEB) / swept.travel().value();
        assertThat(swept.path())
                .allSatisfy(view -> view.pose()
                        .ifPresent(pose -> assertThat(pose.positionMm()
                                        .times(mmPerUnit)
                                        .distanceTo(FROM_THE_WEB
                                                .at(0)
                                                .toLens(FROM_THE_WEB
                                                        .at(view.seconds())
                                                        .positionMm())))
                                .isLessThan(0.7)));
    }

    @Test
    void aNormalAirwayReadsAsNormal() throws UnusableInput {
        var hand = new Withdrawal(NORMAL, 0, -20, 2, 2);

        Results results =
                measures((SweptAirway) Rig.sweep(Rig.EXACT, hand, 1), hand).results();

        assertThat(results.find(Part.STENOSIS, Quantity.INDEX)
                        .orElseThrow()
                        .interval()
                        .value())
                .isLessThan(8);
        assertThat(results.notes())
                .extracting(Note::text)
                .singleElement()
                .asString()
                .startsWith("No narrowing is shown");
    }

    @Test
    void ringsThatTheStrongestEdgeHopsBetweenAreNoThroat() throws UnusableInput {
        var random = new SplittableRandom(1051);
        StenosedAirway normal = StenosedAirway.random(random);
        Withdrawal hand = Withdrawal.random(normal, random);

        Results results =
                measures((SweptAirway) Rig.sweep(Rig.EXACT, hand, 0.7), hand).results();

        assertHolds(results, Part.STENOSIS, Quantity.INDEX, 100 * (1 - normal.narrowestMm2() / normal.normalMm2()), 10);
    }

    @Test
    void aRimThatCannotBeMeasuredGivesNoIndexRatherThanANormalAirway() throws UnusableInput {
        // From so far away, the rim hardly changes its size.
        var hand = new Withdrawal(WEB, -48, -56, 1.4, 1);

        Results results =
                measures((SweptAirway) Rig.sweep(Rig.EXACT, hand, 1), hand).results();

        assertThat(results.find(Part.STENOSIS, Quantity.INDEX)).isEmpty();
        assertThat(results.notes()).anyMatch(note -> note.text().contains("could not be measured"));
    }

    @Test
    void aWebWhoseRimHasNoEdgeGivesNoIndexRatherThanAMildOne() throws UnusableInput {
        var web = new StenosedAirway(8, 0.08, 0.02, 0.002, 0.45, 1.2, 0.3, 1);
        var hand = new Withdrawal(web, -8, -28, 2.4, 1);
        var camera = new AirwayCamera(Rig.LENS, hand, 1);

        SweepOutcome outcome = Rig.filmed(
                        Rig.EXACT,
                        hand.seconds(),
                        time -> Smear.overTheRim(camera.frame(hand.at(time)), hand.at(time), web))
                .finish(Progress.NONE);

        Results results = measures((SweptAirway) outcome, hand).results();
        assertThat(results.readings()).isNotEmpty().allMatch(reading -> reading.part() == Part.NORMAL);
        assertThat(results.notes())
                .anyMatch(
                        note -> note.kind() == Note.Kind.REFUSED && note.text().contains("could not be measured"));
    }

    @Test
    void theWallAtTheEdgeOfTheLastPicturesIsNoNarrowing() throws UnusableInput {
        var normal = new StenosedAirway(4.6735, 0.1167, 0.0181, 0.0003, 1, 1.67, 0, 1);
        var hand = new Withdrawal(normal, -3.8212, -16.5621, 3.027, 4079023895937514729L);

        Results results =
                measures((SweptAirway) Rig.sweep(Rig.EXACT, hand, 0.4), hand).results();

        assertHolds(results, Part.STENOSIS, Quantity.INDEX, 100 * (1 - normal.narrowestMm2() / normal.normalMm2()), 10);
    }

    @Test
    void framesThatAreMissingWhileTheScopeMovesAreRefused() {
        assertThatThrownBy(() -> {
                    var sweep = new Sweep(Rig.EXACT);
                    for (int frame = 0; frame <= 24; frame += frame == 10 ? 4 : 1) {
                        sweep.add(AT_THE_WEB.frame(FROM_THE_WEB.at(frame / 10.0)), frame / 10.0);
                    }
                    sweep.finish(Progress.NONE);
                })
                .hasMessageContaining("Frames are missing");
    }

    @Test
    void aStenosisThatWasPassedHasALength() throws UnusableInput {
        var airway = new StenosedAirway(8, 0.08, 0.02, 0, 0.72, 6, 0.3, 2);
        var hand = new Withdrawal(airway, 13, -28, 3.4, 3);

        Results results =
                measures((SweptAirway) Rig.sweep(Rig.EXACT, hand, 1), hand).results();

        assertHolds(results, Part.STENOSIS, Quantity.STENOSIS_LENGTH, airway.lengthMm(), 2);
    }

    @Test
    void aCollapsingWallGivesItsBreathAndNoShape() throws UnusableInput {
        var hand = new Withdrawal(NORMAL, 0, -16, 2.6, 4);
        var camera = new AirwayCamera(Rig.LENS, hand, 1);
        DoubleUnaryOperator height = time -> 0.8 + 0.2 * Math.cos(2 * Math.PI * time / 1.8);

        SweepOutcome outcome = Rig.filmed(
                        Rig.EXACT, hand.seconds(), time -> camera.frame(hand.at(time), height.applyAsDouble(time)))
                .finish(Progress.NONE);

        assertThat(outcome)
                .isInstanceOfSatisfying(
                        MovingWall.class,
                        wall -> assertThat(wall.breath())
                                .hasSizeGreaterThan(10)
                                .allSatisfy(moment -> assertThat(100 * height.applyAsDouble(moment.seconds()))
                                        .isBetween(
                                                moment.areaPercent().low(),
                                                moment.areaPercent().high())));
    }

    @Test
    void aScopeThatOnlyWobblesIsRefused() {
        var hand = new Withdrawal(WEB, -15, -15.5, 1.2, 1);

        assertThatThrownBy(() -> Rig.sweep(Rig.EXACT, hand, 1)).hasMessageContaining("hardly moved");
    }

    @Test
    void aStretchAgainstTheWallIsRefusedWithItsTime() throws UnusableInput {
        var red = new Picture(Rig.SIZE);
        Arrays.fill(red.pixels(), 0xC05040);

        Sweep sweep = Rig.filmed(
                Rig.EXACT, 1.4, time -> time > 0.41 && time < 1.3 ? red : AT_THE_WEB.frame(FROM_THE_WEB.at(time)));

        assertThat(sweep.add(AT_THE_WEB.frame(FROM_THE_WEB.at(1.5)), 1.5).advice())
                .isEqualTo(Coaching.Advice.LOST);
        assertThatThrownBy(() -> sweep.finish(Progress.NONE)).hasMessageContaining("0.4 s into the sweep");
    }

    @Test
    void theWarmUpGoesThroughEveryStepToAThroat() throws UnusableInput {
        var swept = (SweptAirway) WarmUp.run();

        assertHolds(
                new SweepMeasures(swept, swept.proposed(), Optional.empty()).results(),
                Part.STENOSIS,
                Quantity.INDEX,
                75,
                5);
    }

    @Test
    void coachesTheHand() throws UnusableInput {
        var sweep = new Sweep(Rig.EXACT);
        sweep.add(AT_THE_WEB.frame(FROM_THE_WEB.at(1)), 0);
        Picture next = AT_THE_WEB.frame(FROM_THE_WEB.at(1.1));
        var hurried = new Sweep(Rig.EXACT);
        hurried.add(AT_THE_WEB.frame(FROM_THE_WEB.at(1)), 0);
        Pose atTheWall = new Pose(new Vector3(4, 0, -20), new Vector3(1, 0, 0.1).unit(), new Vector3(0, -1, 0));

        assertThat(sweep.add(next, 0.2).advice()).isEqualTo(Coaching.Advice.TOO_LITTLE_TRAVEL);
        assertThat(hurried.add(next, 0.02).advice()).isEqualTo(Coaching.Advice.TOO_FAST);
        assertThat(new Sweep(Rig.EXACT).add(AT_THE_WEB.frame(atTheWall), 0).advice())
                .isIn(Coaching.Advice.TOO_CLOSE, Coaching.Advice.LOST);
    }

    @Test
    void refusesWhatItCannotUseAtOnce() throws UnusableInput {
        var sweep = new Sweep(Rig.EXACT);
        sweep.add(new Picture(Rig.SIZE), 0);
        var flat = new Calibration(
                Rig.SIZE,
                Rig.EXACT.lens(),
                Rig.EXACT.field(),
                Rig.EXACT.field(),
                Optional.empty(),
                Verdict.PASS,
                List.of(),
                Optional.empty());

        assertThatThrownBy(() -> sweep.add(new Picture(Rig.SIZE), 61)).hasMessageContaining("60 seconds");
        assertThatThrownBy(() -> sweep.add(new Picture(new FrameSize(8, 8)), 1)).hasMessageContaining("8x8");
        assertThatThrownBy(() -> sweep.finish(Progress.NONE)).hasMessageContaining("No frame shows");
        assertThatThrownBy(() -> new Sweep(flat)).hasMessageContaining("no focal length");
    }

    private static SweepMeasures measures(SweptAirway swept, Withdrawal hand) {
        return new SweepMeasures(swept, swept.proposed(), Optional.of(SweepScale.ofTravel(swept, Rig.travelMm(hand))));
    }

    private static void assertHolds(Results results, Part part, Quantity quantity, double truth, double tolerance) {
        Interval interval = results.find(part, quantity).orElseThrow().interval();
        assertThat(interval.value()).isCloseTo(truth, within(tolerance));
        assertThat(truth).isBetween(interval.low(), interval.high());
    }
}
