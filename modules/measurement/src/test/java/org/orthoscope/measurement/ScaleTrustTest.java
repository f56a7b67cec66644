package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.simulator.Hold;

/** Scales that look complete, and must not be believed as they stand. */
class ScaleTrustTest {
    private static final Mark RIM = Bench.ring(Hold.squareOn(11), 4.6, 3.6);

    @Test
    void aMovedStopInAnyFrameOfASectionWithholdsItsMillimetresAndTheIndex() {
        Results results = Results.of(Bench.fullStudy().withStops(new FieldStops(Set.of(2L), false)), Bench.EXACT);

        assertThat(results.readings())
                .extracting(Reading::quantity)
                .contains(Quantity.DIAMETER_RATIO)
                .doesNotContain(Quantity.AREA, Quantity.SMALLEST_DIAMETER, Quantity.DISTANCE, Quantity.INDEX);
        assertThat(results.notes())
                .filteredOn(note -> note.kind() == Note.Kind.REFUSED)
                .hasSize(2);
    }

    @Test
    void anOverrideIsSaidAndDoesNotExtendToAnotherFrame() {
        var stops = new FieldStops(Set.of(2L), true);
        Results results = Results.of(Bench.fullStudy().withStops(stops), Bench.EXACT);

        assertThat(results.grading()).isPresent();
        assertThat(results.notes()).extracting(Note::text).contains(FieldStops.OVERRIDDEN);
        assertThat(stops.nowMovedIn(Set.of(2L)).overridden()).isTrue();
        assertThat(stops.nowMovedIn(Set.of(1L, 2L)).overridden()).isFalse();
        assertThat(FieldStops.IN_PLACE.withOverride(true).nowMovedIn(Set.of(1L)).overridden())
                .isFalse();
    }

    @Test
    void anUnmeasuredLensIsTakenToLieBehindTheTipAlsoInAnOlderCalibration() {
        double behindMm = 1.8;
        Section narrowing = Bench.section(1, Bench.ring(Hold.squareOn(5 + behindMm), 4, 4), fromTip(5));
        Section normal = Bench.section(2, Bench.ring(Hold.squareOn(12 + behindMm), 8, 8), fromTip(12));

        Results results = Results.of(Study.of(narrowing).with(Part.NORMAL, normal), Bench.EXACT);

        assertThat(Bench.EXACT.evidence().orElseThrow().tipOffsetMm().value()).isZero();
        assertThat(results.find(Part.STENOSIS, Quantity.INDEX)
                        .orElseThrow()
                        .interval()
                        .value())
                .isCloseTo(75, within(1.5));
        assertThat(results.notes()).anyMatch(note -> note.text().contains("was not measured"));
    }

    @Test
    void aDepthFromTheCtIsCalledThatAndHoldsForItsOwnOutlineOnly() {
        Section section =
                Bench.section(1, RIM, new Scale.Depth("the CT", Optional.of(new Estimate(11, 1)), Optional.of(RIM)));
        Results onAnother =
                Results.of(Study.of(section.withLumen(Optional.of(Bench.ring(Hold.squareOn(20), 8, 8)))), Bench.EXACT);

        assertThat(Results.of(Study.of(section), Bench.EXACT)
                        .find(Part.NARROWING, Quantity.AREA)
                        .orElseThrow()
                        .interval()
                        .value())
                .isCloseTo(52, within(0.5));
        assertThat(Wording.scales(Study.of(section)))
                .singleElement()
                .asString()
                .contains("read from the CT")
                .doesNotContain("known distance");
        assertThat(onAnother.find(Part.NARROWING, Quantity.AREA)).isEmpty();
        assertThat(onAnother.notes()).anyMatch(note -> note.text().contains("another outline"));
    }

    @Test
    void theWholeOfAnEllipseIsAskedForItsDepth() {
        Mark ellipse = Bench.mark(Mark.Kind.ELLIPSE, Hold.squareOn(11), -4.6, 0, 4.6, 0, 0, 3.6);

        List<RawPoint> asked = ellipse.evenlyAlong(Bench.EXACT.lens());

        assertThat(RIM.points()).allMatch(onRim -> asked.stream().anyMatch(point -> point.distanceTo(onRim) < 6));
    }

    private static Scale fromTip(double mm) {
        return new Scale.Distance(Optional.of(Scale.movedByHand(mm)), true);
    }
}
