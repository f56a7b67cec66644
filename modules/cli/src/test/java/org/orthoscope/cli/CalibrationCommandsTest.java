package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.ffmpeg.Encoder;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.SimulatedScope;
import org.orthoscope.simulator.TargetCamera;

class CalibrationCommandsTest {
    @TempDir
    private static Path folder;

    private static Path picture;
    private static Path lens;

    @BeforeAll
    static void runTheDemo() {
        Run demo = Run.of("demo", "--out", folder);
        assertThat(demo.status()).isZero();
        assertThat(demo.out()).contains("Verdict: pass", "not a certified medical device");
        picture = folder.resolve("simulated-target-1.png");
        lens = folder.resolve("simulated-scope.json");
    }

    @Test
    void calibratePrintsOneJsonValueAndWritesTheFile() throws Exception {
        Path out = folder.resolve("mine.json");
        JsonNode report = Run.of("calibrate", picture, "--pitch-mm", "2,0", "--out", out, "--json")
                .json();

        assertThat(report.get("verdict").asText()).isEqualTo("pass");
        assertThat(report.get("focalLengthPx").asDouble())
                .isCloseTo(SimulatedScope.LENS.focalPx(), withinPercentage(0.2));
        assertThat(report.get("centre").get(0).asDouble())
                .isEqualTo(CalibrationFile.read(out).lens().centre().x());
    }

    @Test
    void aFailurePrintsItsReportAndWritesNothing() throws Exception {
        Path out = folder.resolve("tissue.json");
        Run run = Run.of("calibrate", folder.resolve("simulated-airway.png"), "--pitch-mm", 2, "--out", out, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("verdict").asText()).isEqualTo("fail");
        assertThat(run.json().get("focalLengthPx").isNull()).isTrue();
        assertThat(out).doesNotExist();
    }

    @Test
    void pointsUsesDecimalPointsInEveryLocaleAndMarksWhatIsNotTrusted() throws Exception {
        RawPoint centre = CalibrationFile.read(lens).lens().centre();
        Path points = Files.writeString(
                folder.resolve("points.csv"), "x,y\n" + (centre.x() + 0.5) + "," + centre.y() + "\n0,0\n");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Run.of("points", "--calibration", lens, points).out())
                    .matches("x,y,trusted\\R0\\.5000\\d+,0\\.000000,true\\R-[\\d.]+,-[\\d.]+,false\\R");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCorrectedTargetHasStraightRows() throws Exception {
        Path corrected = folder.resolve("corrected.png");
        assertThat(Run.of("correct", "--calibration", lens, picture, corrected).status())
                .isZero();
        JsonNode before =
                Run.of("calibrate", picture, "--pitch-mm", 2, "--json").json();
        JsonNode after =
                Run.of("calibrate", corrected, "--pitch-mm", 2, "--json").json();

        assertThat(before.get("straightnessBeforePx").asDouble()).isGreaterThan(2);
        assertThat(after.get("straightnessBeforePx").asDouble()).isBetween(0.001, 0.1);
    }

    @Test
    void correctRefusesAnotherSizeAndItsOwnInput() throws Exception {
        Path small = folder.resolve("small.png");
        PictureFiles.write(new Picture(new FrameSize(320, 240)), small);

        assertThat(Run.of("correct", "--calibration", lens, small, folder.resolve("x.png"))
                        .err())
                .contains("320x240", "640x480");
        assertThat(Run.of("correct", "--calibration", lens, picture, picture).err())
                .contains("would replace the input");
    }

    @Test
    void correctsAFoldersPicturesAndVideosAndNamesWhatItCannot() throws Exception {
        Path in = Files.createDirectory(folder.resolve("mixed"));
        Files.copy(picture, in.resolve("a.png"));
        Files.writeString(in.resolve("b.mkv"), "Not a video");
        var frame = new Frame(Sources.picture(picture), PictureFiles.read(picture), 0);
        Recorder recorder = Recorder.start(in.resolve("c.mp4"), frame, Optional.empty());
        recorder.stop();
        recorder.ended().toCompletableFuture().join();
        Files.copy(in.resolve("c.mp4"), in.resolve("d.m4v"));
        Files.writeString(in.resolve("notes.txt"), "Text");
        Path out = folder.resolve("corrected");

        Run run = Run.of("correct", "--calibration", lens, in, out);

        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains(
                        "b.mkv is not an MP4",
                        "Correcting [####",
                        "Skipped " + in.resolve("notes.txt"),
                        "Corrected 3 of 5 files.");
        assertThat(UserFiles.filesIn(out))
                .containsExactly(out.resolve("a.png"), out.resolve("c.mp4"), out.resolve("d.m4v.mp4"));
        assertThat(Sources.video(out.resolve("c.mp4")).corrected()).isTrue();
    }

    @Test
    void checkConfirmsTheScopeThatWasCalibrated() throws Exception {
        assertThat(Run.of("check", "--calibration", lens, picture, "--pitch-mm", 2, "--json")
                        .json()
                        .get("finding")
                        .asText())
                .isEqualTo("holds");
    }

    @Test
    void calibratesAndChecksFromAVideoOfTheTarget() throws Exception {
        Path video = folder.resolve("target.mp4");
        SimulatedScope scope = new SimulatedScope();
        try (Encoder encoder = Encoder.recording(video, SimulatedScope.LENS.size(), "")) {
            for (int second = 0; second < 9; second++) {
                encoder.write(scope.targetAt(second), 1_000_000L * second);
            }
            encoder.finish();
        }

        JsonNode report = Run.of("calibrate", video, "--pitch-mm", 2, "--json").json();

        assertThat(report.get("focalLengthPx").asDouble())
                .isCloseTo(SimulatedScope.LENS.focalPx(), withinPercentage(0.2));
        assertThat(report.get("summary").asText()).startsWith("Good to");
        assertThat(Run.of("check", "--calibration", lens, video).out()).contains("still holds");
        assertThat(Run.of("calibrate", video, "--pitch-mm", 2, "--distance-mm", 10)
                        .err())
                .contains("not for a video");
    }

    @Test
    void comparePrintsNineMeasuresForEachMethod() throws Exception {
        Path bench = folder.resolve("bench.png");
        PictureFiles.write(
                new TargetCamera(SimulatedLens.of(new FrameSize(320, 240), 95, 0))
                        .photograph(Card.PAPER, Hold.squareOn(76.2), Flaws.USUAL),
                bench);
        JsonNode table = Run.of("compare", bench, "--pitch-mm", 6.35, "--json").json();

        assertThat(table).hasSize(3).allSatisfy(column -> assertThat(column).hasSize(9));
        assertThat(table.get("helferty").get("distanceMean").asDouble())
                .isLessThan(table.get("asari").get("distanceMean").asDouble());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "calibrate a.png",
                "calibrate a.png --pitch-mm NaN",
                "calibrate a.png --pitch-mm -2",
                "points a.csv",
                "frobnicate",
                "opencv"
            })
    void wrongUsageExitsWithTwoAndPointsToTheHelp(String line) {
        Run run = Run.of((Object[]) line.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--help").doesNotContain("Exception");
    }
}
