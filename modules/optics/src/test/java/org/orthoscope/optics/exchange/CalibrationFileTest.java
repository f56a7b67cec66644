package org.orthoscope.optics.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Examples;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RoundStop;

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

    @Test
    void readsTheLaterEntriesOfVersionOneAndWritesThemBackUnchanged() throws Exception {
        String text = sample("version-1-telescope.json");
        Calibration calibration = CalibrationFile.fromText(text, "sample");

        assertThat(calibration.stop())
                .contains(new RoundStop(
                        new RawPoint(80, 60), 55, 0.5, Optional.of(new RoundStop.Notch(94.5, 0.05, 3.6))));
        assertThat(calibration.boundPxAt(new RawPoint(0, 0))).isEqualTo(1.5);
        assertThat(calibration.alternatives()).extracting(Lens::centre).containsExactly(new RawPoint(83, 58));
        assertThat(CalibrationFile.toText(calibration)).isEqualToIgnoringWhitespace(text);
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
        return sample("version-1.json");
    }

    private static String sample(String name) throws IOException {
        try (InputStream in = CalibrationFileTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
