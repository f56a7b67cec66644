package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.simulator.SimulatedScope;

class MatchCommandTest {
    private static final Pose TRUTH = Phantom.poseAt(12);

    @TempDir
    static Path folder;

    @BeforeAll
    static void filmAndScanThePhantom() throws UnusableInput, IOException {
        var phantom = new Phantom(SimulatedScope.LENS);
        CtVolume volume = phantom.scan();
        new SyntheticCt("Phantom", volume).write(folder.resolve("study/phantom"), Progress.NONE);
        new SyntheticCt("Two slices", new CtVolume(volume.grid(), new short[][] {volume.slice(0), volume.slice(1)}))
                .write(folder.resolve("study/short"), Progress.NONE);
        PictureFiles.write(phantom.frameAt(12), folder.resolve("frame.png"));
        PictureFiles.write(new Picture(SimulatedScope.LENS.size()), folder.resolve("black.png"));
        PictureFiles.write(new SimulatedScope().targetPictures().get(1), folder.resolve("target.png"));
        Run.of("calibrate", folder.resolve("target.png"), "--pitch-mm", 2, "--out", folder.resolve("lens.json"));
        try (var out = new PrintWriter(folder.resolve("start.json").toFile())) {
            Json.print(out, PoseJson.of(TRUTH.moved(new Vector3(2, -2, -2.8), new Vector3(0.1, 0.1, -0.15))));
        }
    }

    @Test
    void printsAPoseThatCanStartTheNextMatch() throws Exception {
        Run run = match("study/phantom", "frame.png", "start.json", "--json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("matched").booleanValue()).isTrue();
        Pose found = PoseJson.read(Files.writeString(folder.resolve("found.json"), run.out()));
        assertThat(found.millimetresTo(TRUTH))
                .isLessThan(run.json().get("marginMm").doubleValue())
                .isLessThan(1);
        assertThat(found.degreesTo(TRUTH)).isLessThan(3);
    }

    @Test
    void anImportedLensMatchesOnceItsAccuracyAndFieldAreStated() throws Exception {
        Path theirs = folder.resolve("lens.yml");
        Path lens = folder.resolve("imported.json");
        Object[] match = {
            "match",
            "--calibration",
            lens,
            "--ct",
            folder.resolve("study/phantom"),
            "--image",
            folder.resolve("frame.png"),
            "--start",
            folder.resolve("start.json"),
            "--json"
        };
        Run.of("opencv", "export", "--calibration", folder.resolve("lens.json"), theirs);
        Run.of("opencv", "import", theirs, lens);
        Run unstated = Run.of(match);
        Run.of(
                "opencv",
                "import",
                theirs,
                lens,
                "--accuracy-px",
                1,
                "--focal-percent",
                1,
                "--field",
                folder.resolve("target.png"));
        Run stated = Run.of(match);

        assertThat(unstated.err()).contains("state its accuracy");
        assertThat(PoseJson.read(Files.writeString(folder.resolve("imported-pose.json"), stated.out()))
                        .millimetresTo(TRUTH))
                .isLessThan(stated.json().get("marginMm").doubleValue())
                .isLessThan(1);
    }

    @Test
    void exitsWithZeroAndNoPoseWhenNothingMatches() throws IOException {
        Run run = match("study/phantom", "black.png", "start.json", "--json");

        JsonNode json = run.json();
        assertThat(run.status()).isZero();
        assertThat(json.get("matched").booleanValue()).isFalse();
        assertThat(json.get("pose").isNull()).isTrue();
        assertThat(json.get("reason").textValue()).contains("no detail");
    }

    @Test
    void exitsWithOneWhenTheCtHasNoAirwayEvenFromAStart() {
        Run run = match("study/short", "frame.png", "start.json", "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("No trachea", "--trachea");
    }

    @Test
    void asksWhichOfSeveralSeries() {
        Run unchosen = match("study", "frame.png", "start.json");

        assertThat(unchosen.status()).isEqualTo(1);
        assertThat(unchosen.err()).contains("--series", "1  Phantom: Phantom, 146 slices", "2  Two slices");
        assertThat(match("study", "frame.png", "start.json", "--series", "1").out())
                .contains("simulated CT", "±");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 2 | not valid JSON
            {"positionMm": [1, 2], "forward": [0, 0, 1], "up": [0, 1, 0]} | "positionMm" of three numbers
            {"positionMm": [1, 2, 3], "forward": [0, 0, "1"], "up": [0, 1, 0]} | "forward" of three numbers
            {"positionMm": [1, 2, 3], "forward": [0, 0, 1], "up": [0, 0, -2]} | zero or parallel
            """)
    void namesWhatIsWrongWithAStart(String text, String cause) throws IOException {
        Files.writeString(folder.resolve("bad.json"), text);

        Run run = match("study/phantom", "frame.png", "bad.json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.json", cause);
    }

    private static Run match(String ct, String frame, String start, String... more) {
        Stream<Object> files = Stream.of(
                "match",
                "--calibration",
                folder.resolve("lens.json"),
                "--ct",
                folder.resolve(ct),
                "--image",
                folder.resolve(frame),
                "--start",
                folder.resolve(start));
        return Run.of(Stream.concat(files, Stream.of(more)).toArray());
    }
}
