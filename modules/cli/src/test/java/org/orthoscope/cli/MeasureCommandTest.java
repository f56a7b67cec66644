package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedScope;

/** Measures the demo's stenosis, which is 11 mm away, with the demo's calibration. An @ stands for its folder. */
class MeasureCommandTest {
    @TempDir
    static Path folder;

    private static Run demo;

    @BeforeAll
    static void runTheDemo() throws IOException {
        demo = Run.of("demo", "--out", folder);
        Files.writeString(
                folder.resolve("wall.csv"),
                new Airway(SimulatedScope.LENS)
                        .locateRing(Hold.squareOn(9), Airway.RADIUS_MM, Airway.RADIUS_MM, 0).stream()
                                .map(point -> point.x() + "," + point.y())
                                .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Files.writeString(folder.resolve("wide.csv"), "x,y\n0,0\n600,0\n300,400\n");
        Files.writeString(folder.resolve("line.csv"), "x,y\n300,200\n320,200\n300,200\n");
    }

    @Test
    void theDemoSetsTheMeasuredSizeBesideTheTrueOne() {
        assertThat(demo.out()).containsPattern("Area +5[123] mm² \\(\\d+ to \\d+\\) +52.0 mm²");
        assertThat(demo.out())
                .contains("Myer-Cotton grade III")
                .containsPattern("Stenosis index +7[2-6]% \\(\\d+ to \\d+\\) +74.1 %");
        assertThat(folder.resolve("simulated-sweep-report.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("simulated-stenosis-report.pdf")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "--distance-mm 11",
        "'--distance-mm 11 --lumen-at 320,240'",
        "--pulled-back @simulated-stenosis-pulled-back.png --pull-back-mm 10"
    })
    void findsTheTrueAreaWithinItsInterval(String scale) throws IOException {
        JsonNode area = measure(scale + " --json").json().get("areaMm2");

        assertThat(area.get("value").asDouble()).isCloseTo(Airway.OPENING_AREA_MM2, withinPercentage(3));
        assertThat(Airway.OPENING_AREA_MM2)
                .isStrictlyBetween(area.get("low").asDouble(), area.get("high").asDouble());
        assertThat(area.get("dominant").asText()).isEqualTo("scale");
    }

    @Test
    void anImportedLensMeasuresWithTheAccuracyThatIsStatedForIt() throws IOException {
        Path theirs = folder.resolve("theirs.yml");
        Path lens = folder.resolve("imported.json");
        Run.of("opencv", "export", "--calibration", folder.resolve("simulated-scope.json"), theirs);
        List<Double> widths = new ArrayList<>();
        for (int focalPercent : new int[] {1, 15}) {
            Run.of(
                    "opencv",
                    "import",
                    theirs,
                    lens,
                    "--accuracy-px",
                    0.5,
                    "--focal-percent",
                    focalPercent,
                    "--field",
                    "whole");
            Run run = Run.of(
                    "measure",
                    "--calibration",
                    lens,
                    "--image",
                    folder.resolve("simulated-stenosis.png"),
                    "--outline",
                    folder.resolve("wall.csv"),
                    "--distance-mm",
                    9,
                    "--json");
            JsonNode area = run.json().get("areaMm2");

            assertThat(area.get("value").asDouble())
                    .isCloseTo(Math.PI * Airway.RADIUS_MM * Airway.RADIUS_MM, withinPercentage(1));
            assertThat(run.out()).contains("as stated, not as measured").doesNotContain("assume 2 pixels");
            widths.add(area.get("high").asDouble() - area.get("low").asDouble());
        }

        assertThat(widths.get(1)).isGreaterThan(1.1 * widths.get(0));
    }

    @Test
    void aPointOnTheRimOutlinesItInBothFramesOfAPullBack() throws IOException {
        JsonNode point = measure("--json").json().at("/outline/7");
        String click = (point.get(0).asInt() + 3) + "," + (point.get(1).asInt() - 3);

        Run run = measure(
                "--rim-at " + click + " --pulled-back @simulated-stenosis-pulled-back.png --pull-back-mm 10 --json");

        assertThat(run.json().at("/areaMm2/value").asDouble()).isCloseTo(Airway.OPENING_AREA_MM2, withinPercentage(3));
    }

    @Test
    void aZoomedFrameGivesMillimetresOnlyOnRequestAndThenEveryOutputSaysSo() throws Exception {
        Picture frame = PictureFiles.read(folder.resolve("simulated-stenosis.png"));
        Path zoomed = folder.resolve("zoomed.png");
        PictureFiles.write(
                LookupTable.uncorrected(frame.size(), new Framing(frame.size(), new CorrectedPoint(319.5, 239.5), 1.2))
                        .correct(frame),
                zoomed);
        List<Object> command = List.of(
                "measure",
                "--calibration",
                folder.resolve("simulated-scope.json"),
                "--image",
                zoomed,
                "--outline",
                folder.resolve("wall.csv"),
                "--distance-mm",
                9);

        Run refused = Run.of(command.toArray());
        Run overridden = Run.of(Stream.concat(
                        command.stream(),
                        Stream.of("--despite-moved-field-stop", "--csv", folder.resolve("zoomed.csv")))
                .toArray());

        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("No millimetres", "field stop", "--despite-moved-field-stop");
        assertThat(overridden.out()).contains("mm²", "OVERRIDDEN");
        assertThat(Files.readAllLines(folder.resolve("zoomed.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.contains("OVERRIDDEN"));
    }

    @Test
    void withoutAScaleMillimetresAreNull() throws IOException {
        JsonNode json = measure("--json").json();

        assertThat(Stream.of("areaMm2", "minDiameterMm", "maxDiameterMm").map(json::get))
                .allMatch(JsonNode::isNull);
        assertThat(json.at("/diameterRatio/value").asDouble()).isCloseTo(3.6 / 4.6, withinPercentage(2));
        assertThat(json.at("/notes/0").asText()).startsWith("No millimetres");
    }

    @Test
    void gradesAndExports() {
        Run run = measure("--distance-mm 11 --normal-outline @wall.csv --normal-distance-mm 9 --depths-mm 200,212"
                + " --patient-id P-1 --pdf @r.pdf --csv @r.csv --dicom @r.dcm");

        assertThat(run.out()).contains("74% (", "12 mm (9 to 15)", "grade III", "not a certified medical device");
        assertThat(folder.resolve("r.csv")).content().contains("P-1", "Stenosis index");
        assertThat(folder.resolve("r.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("r.dcm")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "--outline @wide.csv --distance-mm 11, 1, cut off",
        "--outline @line.csv, 1, 2 different points",
        "'--lumen-at 5,5', 1, No closed rim",
        "'--rim-at 5,5', 1, No closed rim",
        "--rim-at 5, 2, Give 2 numbers",
        "'--rim-at 5,5 --outline @wall.csv', 2, mutually exclusive",
        "--pulled-back @simulated-stenosis.png --pull-back-mm 5, 1, clearly smaller",
        "--distance-mm 11 --normal-image @simulated-stenosis.png --normal-outline @wall.csv --normal-distance-mm 11, 1, shared a plane",
        "--outline @wall.csv --csv @wall.csv, 1, wall.csv",
        "'--reference 1,2,3 --reference-mm 2', 2, Give 4 numbers",
        "--distance-mm 0, 2, positive number",
        "--pull-back-mm 5, 2, --pulled-back",
        "'--distance-mm 5 --reference 1,2,3,4 --reference-mm 2', 2, mutually exclusive"
    })
    void refusesWithTheCauseAndNoNumbers(String options, int status, String cause) {
        Run run = measure(options + " --json");

        assertThat(run.err()).contains(cause);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
    }

    private static Run measure(String options) {
        String line = "measure --calibration @simulated-scope.json --image @simulated-stenosis.png " + options;
        return Run.of(Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }
}
