package org.orthoscope.optics.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Examples;
import org.orthoscope.optics.FrameSize;

class CalibrationFileTest {
    @Test
    void readsFormatVersionOneWholeAndWritesItBackUnchanged() throws Exception {
        Calibration calibration = CalibrationFile.fromText(sample(), "sample");

        assertThat(calibration.frameSize()).isEqualTo(new FrameSize(640, 480));
        assertThat(calibration.evidence().orElseThrow().observations()).hasSize(30);
        assertThat(calibration.evidence().orElseThrow().observations()).allMatch(dot -> dot.residualPx() < 0.1);
        assertThat(CalibrationFile.toText(calibration)).isEqualToIgnoringWhitespace(sample());
    }

    @Test
    void keepsACalibrationWithNoEvidence() throws UnusableInput {
        Calibration calibration = Examples.of(Examples.barrel());

        assertThat(CalibrationFile.fromText(CalibrationFile.toText(calibration), "a"))
                .isEqualTo(calibration);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\" : 1|\"version\" : 2|newer Orthoscope",
                "orthoscope-calibration|other|not a calibration file",
                "pixelAspect|aspect|\"pixelAspect\" is missing",
                "division|cubic|\"form\" is missing or wrong",
                "\"lens\" : {|\"lens\" :|cut short"
            })
    void namesWhatIsWrong(String from, String to, String cause) {
        assertThatThrownBy(() -> CalibrationFile.fromText(sample().replace(from, to), "a.json"))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContainingAll("a.json", cause);
    }

    private static String sample() throws IOException {
        try (InputStream in = CalibrationFileTest.class.getResourceAsStream("version-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
