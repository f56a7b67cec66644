package org.orthoscope.measurement.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.FieldStops;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;

class StudyFileTest {
    @Test
    void completeAndUnfinishedStudiesComeBackAsTheyWere() throws UnusableInput {
        Study unfinished = Study.of(Section.on(7).withScale(new Scale.Distance(Optional.empty(), true)))
                .withOcclusion(true);
        for (Study study : new Study[] {Bench.fullStudy(), unfinished, overriddenFromTheCt()}) {
            var file = new StudyFile(study, Results.of(study, Bench.EXACT));

            StudyFile read = StudyFile.fromText(file.toText(), "It");

            assertThat(read).isEqualTo(file);
            assertThat(Results.of(read.study(), Bench.EXACT)).isEqualTo(file.results());
        }
    }

    @Test
    void readsVersionOne() throws Exception {
        StudyFile file = StudyFile.fromText(sample(), "It");

        assertThat(file.study().frames()).containsExactly(1L, 2L);
        assertThat(file.results()
                        .find(Part.NARROWING, Quantity.AREA)
                        .orElseThrow()
                        .text())
                .startsWith("52 mm²");
        assertThat(Results.of(file.study(), Bench.EXACT).grading())
                .isEqualTo(file.results().grading());
    }

    @ParameterizedTest
    @CsvSource({
        "'\"version\": 1', '\"version\": 3', newer Orthoscope",
        "orthoscope-measurement, other, not an airway measurement",
        "sigmaPx, lost, damaged",
        "ELLIPSE, BLOB, damaged",
        "'}', '', damaged"
    })
    void refusesWhatItCannotVouchFor(String part, String replacement, String cause) throws IOException {
        String text = sample().replace(part, replacement);

        assertThatThrownBy(() -> StudyFile.fromText(text, "It")).hasMessageContaining(cause);
    }

    @Test
    void readsVersionTwo() throws Exception {
        try (InputStream in = StudyFileTest.class.getResourceAsStream("version-2.json")) {
            StudyFile file = StudyFile.fromText(new String(in.readAllBytes(), StandardCharsets.UTF_8), "It");

            assertThat(file.study()).isEqualTo(overriddenFromTheCt());
            assertThat(file.results().find(Part.NARROWING, Quantity.AREA)).isPresent();
        }
    }

    private static Study overriddenFromTheCt() {
        var rim = new Mark(
                Mark.Kind.ELLIPSE, List.of(new RawPoint(150, 240), new RawPoint(330, 240), new RawPoint(240, 310)), 1);
        return Study.of(Bench.section(
                        4, rim, new Scale.Depth("the CT", Optional.of(new Estimate(11, 1)), Optional.of(rim))))
                .withStops(new FieldStops(Set.of(4L), true));
    }

    private static String sample() throws IOException {
        try (InputStream in = StudyFileTest.class.getResourceAsStream("version-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
