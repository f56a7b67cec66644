package org.orthoscope.calibration.opencv.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RoundStop;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.SimulatedTelescope;

class LensFilesTest {
    private static final String MATRIX = "400, 0, 322, 0, 410, 238, 0, 0, 1";
    private static final String FIVE = "-0.2, 0.05, 0.001, 0, 0";
    private static final String FOUR = "-0.03, 0.004, 0, 0";
    private static final RawPoint FAR = new RawPoint(560, 400);
    private static final String XML = """
            <?xml version="1.0"?>
            <opencv_storage>
            <image_Width>640</image_Width><image_Height>480</image_Height>
            <!-- flags: none -->
            <fisheye_model>0</fisheye_model>
            <Camera_Matrix type_id="opencv-matrix"><rows>3</rows><cols>3</cols><dt>d</dt>
              <data>4.0e+02 0. 322. 0. 410.
                238. 0. 0. 1.</data></Camera_Matrix>
            <Distortion_Coefficients type_id="opencv-matrix"><data>-0.2 0.05 1.e-03 0. 0.</data></Distortion_Coefficients>
            </opencv_storage>
            """;

    @TempDir
    private Path folder;

    @Test
    void xmlJsonAndNestedListsGiveTheSameLensAsYaml() throws Exception {
        Lens lens = read(yaml(MATRIX, FIVE)).lens();

        assertThat(read(XML).lens()).isEqualTo(lens);
        assertThat(
                        read("{\"image_size\": [640, 480], \"cameraMatrix\": [[400, 0, 322], [0, 410, 238], [0, 0, 1]], \"distCoeffs\": [[-0.2, 0.05, 1e-3, 0, 0]]}")
                                .lens())
                .isEqualTo(lens);
    }

    @Test
    void readsATransposedMatrixRightAndSaysSo() throws Exception {
        Calibration transposed = read(yaml("400, 0, 0, 0, 410, 0, 322, 238, 1", FIVE));

        assertThat(transposed.lens()).isEqualTo(read(yaml(MATRIX, FIVE)).lens());
        assertThat(transposed.reasons().get(1)).contains("transposed");
    }

    @Test
    void aTinySkewCountsAsErrorAndALargeOneIsRefused() throws Exception {
        Calibration skewed = read(yaml("400, 0.8, 322, 0, 410, 238, 0, 0, 1", FIVE), stating("whole", 100));

        // At the frame's top, the skew moves a point by 0.8 * 238 / 410 px. The fit follows it a little.
        assertThat(skewed.boundPxAt(FAR)
                        - read(yaml(MATRIX, FIVE), stating("whole", 100)).boundPxAt(FAR))
                .isBetween(0.2, 1.0);
        assertThatThrownBy(() -> read(yaml("400, 8, 322, 0, 410, 238, 0, 0, 1", FIVE)))
                .hasMessageContaining("skew");
    }

    @Test
    void fourTermsWithNoModelAreNeverReadInSilence() throws Exception {
        String text = yaml(MATRIX, FOUR);
        var fisheye = new LensImport.Given(
                Optional.of(LensImport.Model.FISHEYE), Optional.empty(), Optional.empty(), Optional.empty());

        assertThat(read(text).reasons().get(1)).contains("fisheye");
        assertThat(read(text + "distortion_model: plumb_bob\n").reasons()).hasSize(1);
        assertThat(read(text, fisheye)).isEqualTo(read(text + "distortion_model: equidistant\n"));
        assertThatThrownBy(() -> read(text, stating("whole", 100))).hasMessageContaining("Name the model");
        assertThatThrownBy(() -> read(text + "fisheye_model: 0\n", fisheye)).hasMessageContaining("both");
    }

    /** Each is a projection with a name, whose radius at 45° is known. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pinhole||none||200|200",
                "pinhole||radtan|-0.1, 0, 0, 0|200|180",
                "pinhole||equidistant|0, 0, 0, 0|200|157.0796",
                "pinhole||fov|0.92729522|215.681|169.396",
                "omni|1,|none||100|82.8427",
                "omni|1,|radtan|0.1, 0, 0, 0|100|84.2641",
                "ds|0, 0.5,|none||200|165.6854",
                "ds|1, 0,|none||100|82.8427",
                "eucm|0.5, 3,|none||200|133.3333"
            })
    void readsEachOfKalibrsModels(
            String model, String own, String distortion, String terms, double focalPx, double radiusPx)
            throws Exception {
        Calibration calibration =
                read(camera("cam0", model, Objects.toString(own, ""), distortion, Objects.toString(terms, "")));

        assertThat(calibration.focalLengthPx().orElseThrow().value()).isCloseTo(focalPx, within(0.01));
        assertThat(calibration.lens().distort(new CorrectedPoint(focalPx, 0)).x())
                .isCloseTo(322 + radiusPx, within(0.1));
    }

    @Test
    void takesOneOfSeveralCamerasOnlyByName() throws Exception {
        String chain = camera("cam0", "pinhole", "", "none", "") + camera("cam1", "omni", "1,", "none", "");
        var second = new LensImport.Given(Optional.empty(), Optional.of("cam1"), Optional.empty(), Optional.empty());

        assertThatThrownBy(() -> read(chain)).hasMessageContaining("cam0 and cam1");
        assertThat(read(chain, second).focalLengthPx().orElseThrow().value()).isCloseTo(100, within(0.01));
    }

    @Test
    void aStatedAccuracyAndFieldGiveBoundsAndATrustedArea() throws Exception {
        Calibration calibration = read(yaml(MATRIX, FIVE), stating("320,240,200", 80));

        assertThat(calibration.focalLengthPx().orElseThrow().margin()).isCloseTo(8, within(0.01));
        assertThat(calibration.boundPxAt(FAR)).isBetween(1.0, 1.05);
        assertThat(calibration.field().width()).isCloseTo(400, within(0.1));
        assertThat(calibration.trusted().width()).isCloseTo(320, within(0.1));
        assertThat(calibration.reasons().get(0)).contains("as stated, not as measured");
    }

    @Test
    void takesTheFieldAndItsNotchFromAFrame() throws Exception {
        var telescope = SimulatedTelescope.of(new FrameSize(640, 480), 400 / 410.0, 0.05);
        var lit = new Picture(telescope.lens().size());
        Arrays.fill(lit.pixels(), 0xC0C0C0);
        PictureFiles.write(telescope.through(lit, 0.7, 1), folder.resolve("lit.png"));

        Calibration calibration =
                read(yaml(MATRIX, FIVE), stating(folder.resolve("lit.png").toString(), 100));

        assertThat(calibration.field().width()).isCloseTo(2 * telescope.radiusPx(), withinPercentage(3));
        assertThat(calibration.stop().flatMap(RoundStop::notch).orElseThrow().angleDeg())
                .isCloseTo(telescope.notchDeg(), within(1.0));
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> read(XML.substring(0, 300))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(XML.replace(
                                "<opencv_storage>", "<!DOCTYPE opencv_storage [<!ENTITY w \"640\">]><opencv_storage>")
                        .replace("640</", "&w;</")))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> read(yaml(MATRIX, FIVE) + "distortion_model: cubic\n"))
                .hasMessageContaining("cubic");
        assertThatThrownBy(() -> read(yaml(MATRIX, FOUR) + "xi: 1.2\n")).hasMessageContaining("omnidirectional");
        assertThatThrownBy(() -> read(yaml("400, 0, 322, 0, 410, 238, 322, 238, 1", FIVE)))
                .hasMessageContaining("camera_matrix");
        assertThatThrownBy(() -> read(camera("cam0", "ds", "", "none", ""))).hasMessageContaining("6 numbers");
        assertThatThrownBy(() -> read(camera("cam0", "omni", "-1,", "none", "")))
                .hasMessageContaining("does not cover");
        assertThatThrownBy(() -> read(yaml(MATRIX, FIVE), stating("10,10,50", 100)))
                .hasMessageContaining("lens's centre");
        assertThatThrownBy(() -> read(yaml(MATRIX, FIVE), stating("round", 100)))
                .hasMessageContaining("X,Y,RADIUS");
        assertThatThrownBy(() -> read(yaml(MATRIX, FIVE), stating("whole", 0))).hasMessageContaining("trusted part");
    }

    private static String yaml(String matrix, String terms) {
        return "image_width: 640\nimage_height: 480\ncamera_matrix: {data: [" + matrix
                + "]}\ndistortion_coefficients: {data: [" + terms + "]}\n";
    }

    private static String camera(String name, String model, String own, String distortion, String terms) {
        return name + ":\n  camera_model: " + model + "\n  intrinsics: [" + own
                + " 200, 200, 322, 238]\n  distortion_model: " + distortion + "\n  distortion_coeffs: [" + terms
                + "]\n  resolution: [640, 480]\n";
    }

    private static LensImport.Given stating(String field, double trustedPercent) {
        return new LensImport.Given(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(new LensImport.Accuracy(1, 2, field, trustedPercent)));
    }

    private Calibration read(String text) throws IOException, UnusableInput {
        return read(text, LensImport.Given.NOTHING);
    }

    private Calibration read(String text, LensImport.Given given) throws IOException, UnusableInput {
        return new LensFiles().read(Files.writeString(folder.resolve("lens"), text), given);
    }
}
