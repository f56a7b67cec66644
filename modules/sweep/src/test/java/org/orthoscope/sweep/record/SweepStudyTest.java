package org.orthoscope.sweep.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orthoscope.sweep.view.KnownAirway.AIRWAY;
import static org.orthoscope.sweep.view.KnownAirway.at;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.Viewpoint;
import org.orthoscope.sweep.view.KnownAirway;

class SweepStudyTest {
    private static final Span ACROSS = new Span(at(-8, 0, -10), at(8, 0, -10));

    private final SweepStudy study = SweepStudy.of(AIRWAY, List.of("Overdue"));
    private final KnownLengths lengths = new KnownLengths(study.measures().orElseThrow());

    @Test
    void aDistanceHasNoMillimetresWithoutAScale() {
        SweepStudy asked = study.withSpans(List.of(ACROSS));

        assertThat(asked.results().readings()).extracting(Reading::quantity).containsExactly(Quantity.INDEX);
        assertThat(asked.withScale(Optional.of(SweepScale.ofTravel(AIRWAY, 24)))
                        .results()
                        .readings())
                .last()
                .extracting(Reading::text)
                .asString()
                .startsWith("16");
    }

    @Test
    void aSectionNeverLandsWhereThereIsNoSizeNorOnTheOther() {
        double unseen = AIRWAY.sections().get(KnownAirway.UNSEEN).along();
        SweepStudy moved = study.withSectionNear(Part.NORMAL, unseen - 0.1);

        assertThat(moved.section(Part.NORMAL)).hasValue(KnownAirway.UNSEEN - 1);
        assertThat(moved.withSectionStepped(Part.NORMAL, 1).section(Part.NORMAL))
                .hasValue(KnownAirway.UNSEEN + 1);
        assertThat(moved.withSectionNear(Part.NARROWING, unseen - 2.1).section(Part.NARROWING))
                .hasValue(KnownAirway.UNSEEN - 2);
        assertThat(moved.results().notes()).anyMatch(note -> note.text().contains("moved by hand"));
    }

    @Test
    void theChartBreaksWhereNothingWasSeenAndItsAxisStaysUnderADrag() {
        SweepStudy scaled = study.withScale(Optional.of(SweepScale.ofTravel(AIRWAY, 24)));
        var chart = new SweepChart(scaled);
        double x = chart.profile().samples().get(1).x();

        Profile dragged = new SweepChart(scaled.withSectionNear(Part.NARROWING, chart.alongAt(x))).profile();

        assertThat(chart.profile().stretches()).hasSize(2);
        assertThat(chart.profile().marks()).containsEntry(Part.NARROWING, 0.0);
        assertThat(dragged.marks()).containsEntry(Part.NARROWING, x);
        assertThat(dragged.stretches()).isEqualTo(chart.profile().stretches());
    }

    @Test
    void everyKnownLengthGivesTheSameScale() throws UnusableInput {
        Pose first = AIRWAY.path().get(0).pose().orElseThrow();
        for (SweepScale scale : List.of(
                lengths.instrument(ACROSS, 16),
                lengths.normalDiameter(16),
                lengths.depth(AIRWAY.proposed().narrowest(), first, new Estimate(8, 1), "the CT"))) {
            assertThat(scale.mmPerUnit().value()).isCloseTo(KnownAirway.MM_PER_UNIT, within(1e-9));
            assertThat(scale.mmPerUnit().margin()).isBetween(0.01, 0.15);
        }
        assertThatThrownBy(() -> lengths.instrument(new Span(at(8, 0, -10), at(8, 0, -11)), 1))
                .hasMessageContaining("too close");
    }

    @Test
    void aMovingWallKeepsItsBreathAndGivesNoValues() throws UnusableInput {
        var breath = List.of(
                new MovingWall.Moment(0, new Interval(100, 95, 105, Map.of(Source.WALL, 1.0))),
                new MovingWall.Moment(1, new Interval(60, 55, 66, Map.of(Source.WALL, 1.0))));
        SweepStudy moving =
                SweepStudy.of(new MovingWall(List.of(new Viewpoint(0, Optional.empty())), breath), List.of());
        var stored = new StoredSweep(moving, 0, Optional.empty(), Optional.empty());
        String text = new StudyFile(
                        moving.onFrame(1, Optional.empty()),
                        moving.results(),
                        Optional.of(SweepWriter.write(stored)),
                        Optional.of(new SweepChart(moving).profile()))
                .toText();

        assertThat(moving.results().readings()).isEmpty();
        assertThat(StudyFile.fromText(text, "It").profile().orElseThrow().samples())
                .containsExactly(new Profile.Sample(0, 100, 95, 105), new Profile.Sample(1, 60, 55, 66));
        assertThat(moving.results().notes().get(0).text()).contains("the wall moves", "60% (55 to 66)");
        assertThat(SweepReader.read(StudyFile.fromText(text, "It"), "It")).isEqualTo(stored);
        assertThatThrownBy(() ->
                        SweepReader.read(StudyFile.fromText(text.replace("keyView\":0", "keyView\":7"), "It"), "It"))
                .hasMessageContaining("damaged");
    }
}
