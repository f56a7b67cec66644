package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.ffmpeg.Encoder;
import org.orthoscope.capture.video.Recorder;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.Withdrawal;

/** Sweeps the rendered frames of a withdrawal, through a stereographic lens whose calibration is exact. */
class SweepCommandTest {
    private static final FrameSize SIZE = new FrameSize(400, 400);
    private static final SimulatedLens LENS = SimulatedLens.of(SIZE, 120, 0.5).withStop(SimulatedLens.Stop.ROUND);
    private static final int FRAMES = 41;

    @TempDir
    static Path folder;

    @BeforeAll
    static void renderTheFrames() throws UnusableInput {
        var airway = new Airway(LENS);
        UserFiles.createFolder(folder.resolve("frames"));
        for (int i = 0; i < FRAMES; i++) {
            PictureFiles.write(
                    airway.frameFrom(new Hold(8 + 0.5 * i, 3, 4.0 * i, 0.2 * i, 0.5, -0.3)),
                    folder.resolve(String.format(Locale.ROOT, "frames/%03d.bmp", i)));
        }
        CalibrationFile.write(calibration(SIZE, 196), folder.resolve("lens.json"));
    }

    @Test
    void gradesAndSizesAFolderOfFramesAndWritesItsFiles() throws IOException {
        JsonNode json = sweep(
                        "lens.json",
                        "frames",
                        "--frame-rate",
                        10,
                        "--travel-mm",
                        20,
                        "--json",
                        "--csv",
                        folder.resolve("a.csv"),
                        "--pdf",
                        folder.resolve("a.pdf"),
                        "--stl",
                        folder.resolve("a.stl"))
                .json();

        assertThat(74.1)
                .isBetween(
                        json.at("/stenosisPercent/low").asDouble(),
                        json.at("/stenosisPercent/high").asDouble());
        assertThat(json.at("/narrowest/areaMm2/value").asDouble())
                .isCloseTo(Airway.OPENING_AREA_MM2, withinPercentage(10));
        assertThat(json.get("wallMoves").asBoolean()).isFalse();
        assertThat(json.get("stenosisLengthMm").isNull()).isTrue();
        assertThat(json.get("pathMm")).hasSize(FRAMES);
        assertThat(json.at("/pathMm/40/2").asDouble()).isCloseTo(-20, within(1.0));
        assertThat(folder.resolve("a.csv")).content().contains("Stenosis index", "sweep, with the scale from a travel");
        assertThat(folder.resolve("a.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("a.stl")).isNotEmptyFile();
    }

    @Test
    void aStretchWithoutAScaleGivesTheIndexAndNoMillimetres() throws IOException {
        JsonNode json = sweep("lens.json", "frames", "--frame-rate", 10, "--from", 0.5, "--to", 3.5, "--json")
                .json();

        assertThat(json.at("/stenosisPercent/value").asDouble()).isCloseTo(74.1, within(5.0));
        assertThat(json.at("/narrowest/areaMm2").isNull()).isTrue();
        assertThat(json.get("pathMm").isNull()).isTrue();
    }

    @Test
    void findsTheRimInVideoWhoseColourIsSubsampled() throws Exception {
        List<Path> files = PictureFiles.in(folder.resolve("frames"));
        try (Encoder encoder = Encoder.recording(folder.resolve("withdrawal.mp4"), SIZE, "")) {
            for (int i = 0; i < FRAMES; i++) {
                encoder.write(PictureFiles.read(files.get(i)), 100_000L * i);
            }
            encoder.finish();
        }

        assertThat(sweep("lens.json", "withdrawal.mp4", "--json")
                        .json()
                        .at("/stenosisPercent/value")
                        .asDouble())
                .isCloseTo(74.1, within(5.0));
    }

    @Test
    void aWallThatMovesGivesItsBreathAndNothingThatIsRigid() throws Exception {
        var hand = new Withdrawal(new StenosedAirway(8, 0.08, 0.02, 0.004, 1, 2, 0, 1), 0, -16, 2.6, 4);
        var camera = new AirwayCamera(LENS, hand, 1);
        DoubleUnaryOperator height = time -> 0.8 + 0.2 * Math.cos(2 * Math.PI * time / 1.8);
        UserFiles.createFolder(folder.resolve("collapse"));
        for (int i = 0; i < 40; i++) {
            PictureFiles.write(
                    camera.frame(hand.at(i / 15.0), height.applyAsDouble(i / 15.0)),
                    folder.resolve(String.format(Locale.ROOT, "collapse/%03d.bmp", i)));
        }

        Run run = sweep(
                "lens.json",
                "collapse",
                "--frame-rate",
                15,
                "--travel-mm",
                16,
                "--json",
                "--stl",
                folder.resolve("collapse.stl"));

        JsonNode json = run.json();
        assertThat(json.get("wallMoves").asBoolean()).isTrue();
        assertThat(Stream.of(
                                "/stenosisPercent",
                                "/myerCotton",
                                "/narrowest/areaMm2",
                                "/normal/areaMm2",
                                "/stenosisLengthMm",
                                "/pathMm")
                        .map(json::at))
                .allMatch(JsonNode::isNull);
        assertThat(json.get("breath"))
                .hasSizeGreaterThan(10)
                .allSatisfy(moment -> assertThat(
                                100 * height.applyAsDouble(moment.get("seconds").asDouble()))
                        .isBetween(
                                moment.at("/areaPercent/low").asDouble(),
                                moment.at("/areaPercent/high").asDouble()));
        assertThat(run.err()).contains("No STL file was written");
        assertThat(folder.resolve("collapse.stl")).doesNotExist();
    }

    @Test
    void refusesAnotherSizeAndAMovedFieldStop() throws UnusableInput {
        CalibrationFile.write(calibration(new FrameSize(480, 480), 196), folder.resolve("large.json"));
        CalibrationFile.write(calibration(SIZE, 170), folder.resolve("zoomed.json"));

        assertRefused(sweep("large.json", "frames"), "400x400");
        assertRefused(sweep("zoomed.json", "frames", "--to", 0.3), "--despite-moved-field-stop");
    }

    @Test
    void refusesVideoThatIsCorrectedTooLongOrStill() throws UnusableInput {
        record("corrected.mp4", 1, Optional.of(calibration(SIZE, 196)));
        record("long.mp4", 70, Optional.empty());

        assertRefused(sweep("lens.json", "corrected.mp4"), "already corrected");
        assertRefused(sweep("lens.json", "long.mp4"), "60 s at most");
        assertRefused(sweep("lens.json", "long.mp4", "--to", 2), "hardly moved");
        assertRefused(sweep("lens.json", "frames", "--from", 9), "Start it earlier");
        assertThat(sweep("lens.json", "frames", "--stl", "a.stl").status()).isEqualTo(2);
    }

    private static void record(String name, int seconds, Optional<Calibration> correction) throws UnusableInput {
        Path file = folder.resolve("frames/000.bmp");
        var first = new Frame(Sources.picture(file), PictureFiles.read(file), 0);
        Recorder recorder = Recorder.start(folder.resolve(name), first, correction);
        recorder.offer(new Frame(first.source(), first.picture(), seconds * 1_000_000_000L));
        recorder.stop();
        assertThat(recorder.ended().toCompletableFuture().join().frames()).isEqualTo(2);
    }

    private static void assertRefused(Run run, String words) {
        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }

    private static Run sweep(String lens, String video, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("sweep", "--calibration", folder.resolve(lens), folder.resolve(video)),
                        Stream.of(options))
                .toArray());
    }

    private static Calibration calibration(FrameSize size, double stopPx) {
        Region field = Region.around(IntStream.range(0, 48)
                .mapToObj(i ->
                        size.centre().plus(stopPx * Math.cos(i * Math.PI / 24), stopPx * Math.sin(i * Math.PI / 24)))
                .toList());
        return new Calibration(
                size,
                new Lens(
                        LENS.centre(),
                        1,
                        Decentring.NONE,
                        new RadialCurve(RadialCurve.Form.DIVISION, LENS.focalPx(), new double[] {-0.25}, 250)),
                field,
                field,
                Optional.of(new Estimate(LENS.focalPx(), 1)),
                Verdict.PASS,
                List.of(),
                Optional.empty());
    }
}
