package org.orthoscope.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.simulator.Hold;

class StenosisTest {
    private static final Section NARROWING = Bench.section(1, Bench.ring(Hold.squareOn(20), 5, 5), Bench.distance(20));
    private static final Mark WALL = Bench.ring(Hold.squareOn(10), 8, 8);

    @Test
    void eachSectionCountsAtItsOwnDistance() {
        Results results = withNormal(Bench.section(1, WALL, Bench.distance(10)));

        // In one plane these outlines would give 90%.
        assertThat(results.find(Part.STENOSIS, Quantity.INDEX).orElseThrow().text())
                .startsWith("61%");
        assertThat(results.grading().orElseThrow().text()).isEqualTo("Myer-Cotton grade II, moderate");
    }

    @Test
    void twoOutlinesInOneFrameNeverShareAPlane() {
        Results sameDistance = withNormal(Bench.section(1, WALL, Bench.distance(20)));
        Results noDistance = withNormal(Bench.section(1, WALL, Scale.NONE));

        assertThat(sameDistance.grading()).isEmpty();
        assertThat(sameDistance.notes().get(0).text()).contains("shared a plane");
        assertThat(noDistance.grading()).isEmpty();
        assertThat(noDistance.notes(Part.STENOSIS).get(0).text()).contains("its own scale");
        assertThat(withNormal(Bench.section(2, WALL, Bench.distance(20))).grading())
                .isPresent();
    }

    @Test
    void swappedSectionsGiveNoGrade() {
        Results results = withNormal(Bench.section(2, Bench.ring(Hold.squareOn(10), 3, 3), Bench.distance(10)));

        assertThat(results.grading()).isEmpty();
        assertThat(results.notes().get(0).text()).contains("larger than the normal");
    }

    @Test
    void noLumenIsGradeFourAndHasNoArea() {
        Results results = Results.of(Study.of(NARROWING).withOcclusion(true), Bench.EXACT);

        assertThat(results.grading().orElseThrow().text()).isEqualTo("Myer-Cotton grade IV, no lumen");
        assertThat(results.readings()).isEmpty();
    }

    @Test
    void theLengthIsTheDifferenceOfTheInsertionDepths() {
        assertThat(withDepths(210, 228).readings()).extracting(Reading::text).containsExactly("18 mm (15 to 21)");
        assertThat(withDepths(228, 210).readings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "49.4, I, MILD",
        "49.6, I, MODERATE",
        "50.4, I, MODERATE",
        "50.5, II, MODERATE",
        "70.4, II, MODERATE",
        "70.5, III, SEVERE",
        "99.9, III, SEVERE"
    })
    void classesFollowTheIndexAsItIsShown(double index, Grade grade, Severity severity) {
        Grading grading = grading(index, index, index);

        assertThat(grading.grade()).isEqualTo(grade);
        assertThat(grading.severity()).isEqualTo(severity);
    }

    @Test
    void saysWhenTheIntervalSpansClasses() {
        assertThat(grading(60, 52, 69).doubt()).isEmpty();
        assertThat(grading(68, 61, 74).doubt()).contains("The interval spans grades II to III, moderate to severe.");
    }

    @ParameterizedTest
    @CsvSource({
        "84.844, 69.2, 103.4, 85 mm² (69 to 104)",
        "9.622, 8.41, 11.02, 9.6 mm² (8.4 to 11.1)",
        "3.2381, 3.1812, 3.3011, 3.24 mm² (3.18 to 3.31)"
    })
    void roundsOutwardsToWhatTheIntervalSupports(double value, double low, double high, String text) {
        assertThat(new Reading(Part.NORMAL, "", Quantity.AREA, new Interval(value, low, high, Map.of())).text())
                .isEqualTo(text);
    }

    private static Grading grading(double value, double low, double high) {
        return Grading.of(
                new Reading(Part.STENOSIS, "", Quantity.INDEX, new Interval(value, low, high, Map.of())).rounded());
    }

    private static Results withNormal(Section normal) {
        return Results.of(Study.of(NARROWING).with(Part.NORMAL, normal), Bench.EXACT);
    }

    private static Results withDepths(double proximalMm, double distalMm) {
        var depths = new Study.Depths(Optional.of(proximalMm), Optional.of(distalMm));
        return Results.of(Study.of(Section.on(1)).withDepths(depths), Bench.EXACT);
    }
}
