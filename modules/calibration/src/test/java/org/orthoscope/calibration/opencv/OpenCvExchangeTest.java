package org.orthoscope.calibration.opencv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Bench;
import org.orthoscope.calibration.opencv.read.OpenCvLens;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Verdict;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;

class OpenCvExchangeTest {
    private static final String SAMPLE = """
            %YAML:1.0
            ---
            calibration_time: "Mon 02 Mar 2026"
            image_width: 640
            image_height: 480
            camera_matrix: !!opencv-matrix
               rows: 3
               cols: 3
               dt: d
               data: [ 5.0e+02, 0., 3.22e+02, 0.,
                   5.1e+02, 238., 0., 0., 1. ]
            distortion_coefficients: !!opencv-matrix
               rows: 5
               cols: 1
               dt: d
               data: [ -0.3, 0.1, 2.e-04, -1.e-04, 0. ]
            """;

    @TempDir
    private Path folder;

    @Test
    void importsAsUntrustedWithOpenCvsGeometry() throws Exception {
        Calibration calibration = read(SAMPLE);
        // By hand, for the direction (0.4, 0.3): r² = 0.25, the radial gain is 0.93125, and the tangential terms
        // follow.
        RawPoint expected =
                new RawPoint(322 + 500 * (0.3725 + 0.000048 - 0.000057), 238 + 510 * (0.279375 + 0.000086 - 0.000024));

        assertThat(calibration.lens().distort(new CorrectedPoint(200, 150)).distanceTo(expected))
                .isLessThan(0.03);
        assertThat(calibration.verdict()).isEqualTo(Verdict.WARN);
        assertThat(calibration.trusted().isEmpty()).isTrue();
        assertThat(calibration.focalLengthPx().orElseThrow().margin()).isInfinite();
        assertThat(calibration.reasons().get(0)).contains("Conversion added up to 0.0");
    }

    @Test
    void importsTheFisheyeModel() throws Exception {
        Calibration calibration =
                read(SAMPLE.replace("-0.3, 0.1, 2.e-04, -1.e-04, 0.", "0., 0., 0., 0.") + "fisheye_model: 1\n");

        assertThat(calibration.lens().correct(new RawPoint(322 + 250, 238)).x())
                .isCloseTo(500 * Math.tan(0.5), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {70, 120})
    void exportsWithinTheErrorThatItStates(double angleDeg) throws Exception {
        Calibration ours = Bench.of(SimulatedLens.of(Bench.VGA, angleDeg, 0).withPixelAspect(1.05));
        Path file = folder.resolve("lens.yml");
        double statedPx = OpenCvExchange.export(ours, file);
        String text = Files.readString(file);
        List<Double> k = data(text, 0);
        var theirs =
                new OpenCvLens(Bench.VGA, k.get(0), k.get(4), new RawPoint(k.get(2), k.get(5)), false, data(text, 1));

        assertThat(statedPx).isLessThan(0.05);
        assertThat(ours.trusted().sample(333)).allSatisfy(raw -> {
            CorrectedPoint corrected = ours.lens().correct(raw);
            assertThat(theirs.project(corrected.x() / theirs.focalX(), corrected.y() / theirs.focalX())
                            .distanceTo(raw))
                    .isLessThan(statedPx + 0.001);
        });
    }

    @Test
    void doesNotInventAFocalLength() {
        Calibration squareOn = Bench.usable(Bench.calibrate(Bench.WIDE, Bench.FINE, Flaws.USUAL, Hold.squareOn(20)));

        assertThatThrownBy(() -> OpenCvExchange.export(squareOn, folder.resolve("a.yml")))
                .hasMessageContaining("needs the focal length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "image_width|width|image_width",
                "5.0e+02|-500.|camera_matrix",
                "-0.3, 0.1,|''|distortion_coefficients",
                "1. ]|1.|not YAML",
                "238.|.nan|not a number"
            })
    void namesWhatIsWrongWithAFile(String from, String to, String cause) {
        assertThatThrownBy(() -> read(SAMPLE.replace(from, to)))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining(cause);
    }

    private static List<Double> data(String yaml, int matrix) {
        String numbers = Pattern.compile("data: \\[(.*)]")
                .matcher(yaml)
                .results()
                .toList()
                .get(matrix)
                .group(1);
        return Stream.of(numbers.split(",", -1)).map(Double::valueOf).toList();
    }

    private Calibration read(String text) throws IOException, UnusableInput {
        return OpenCvExchange.read(Files.writeString(folder.resolve("in.yml"), text));
    }
}
