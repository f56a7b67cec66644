package org.orthoscope.capture.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.javacpp.BytePointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Clips;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.ffmpeg.Decoder;
import org.orthoscope.capture.ffmpeg.Encoder;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

class VideoFilesTest {
    private static final Calibration BARREL = new Calibration(
            Clips.SIZE,
            new Lens(
                    Clips.SIZE.centre(),
                    1,
                    Decentring.NONE,
                    new RadialCurve(RadialCurve.Form.POLYNOMIAL, 40, new double[] {0, 0.3}, 40)),
            Region.of(Clips.SIZE),
            Region.of(Clips.SIZE),
            Optional.empty(),
            Verdict.PASS,
            List.of(),
            Optional.empty());

    private final VideoCorrection correction =
            new VideoCorrection(size -> LookupTable.of(BARREL), Interpolation.BILINEAR, false);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "gap.mp4, out.mp4",
        "gap.mp4, out.mkv",
        "steps.mkv, out.MOV",
        "steps.avi, out.mp4",
        "steps.mov, out.avi",
        "steps.mpg, out.mp4",
        "steps.mts, out.mkv",
        "steps.wmv, out.mp4"
    })
    void correctionKeepsEveryFrameAndItsTime(String name, String outName) throws Exception {
        Path in = Clips.copy(name, folder);
        Path out = folder.resolve(outName);

        assertThat(correction.correct(in, out, Progress.NONE).flaw()).isEmpty();

        assertThat(timeline(out)).hasSizeGreaterThan(24).isEqualTo(timeline(in));
        try (Decoder decoder = Decoder.ofFile(out)) {
            decoder.advance();
            decoder.rewindTo(2_900_000);
            decoder.advance();
            assertThat(decoder.picture().pixels()[32] >> 8 & 255)
                    .as("above the pincushion's waist")
                    .isLessThan(30);
        }
    }

    @Test
    void correctionCopiesTheSoundBitForBit() throws Exception {
        Path in = Clips.copy("gap.mp4", folder);
        correction.correct(in, folder.resolve("out.mp4"), Progress.NONE);
        assertThat(sound(folder.resolve("out.mp4"))).hasSizeGreaterThan(20).isEqualTo(sound(in));
    }

    @Test
    void convertsSoundThatTheContainerCannotHold() throws Exception {
        Path out = folder.resolve("out.mp4");
        correction.correct(Clips.copy("steps.wmv", folder), out, Progress.NONE);

        assertThat(sound(out).size() * 1024 / 48_000.0).as("seconds of AAC").isBetween(2.9, 3.15);
    }

    @Test
    void aBroadcastStreamsClockStartsAtZero() throws Exception {
        Path out = folder.resolve("out.mp4");
        correction.correct(Clips.copy("steps.mts", folder), out, Progress.NONE);

        try (Decoder decoder = Decoder.ofFile(out)) {
            decoder.advance();
            assertThat(decoder.stamp()).as("in 90 kHz").isLessThan(9000);
        }
    }

    @Test
    void refusesToCorrectTwiceAndLeavesTheOlderFile() throws Exception {
        Path once = folder.resolve("once.mkv");
        Path older = Files.writeString(folder.resolve("twice.mp4"), "older");
        correction.correct(Clips.copy("steps.mov", folder), once, Progress.NONE);

        assertThatThrownBy(() -> correction.correct(once, older, Progress.NONE))
                .hasMessageContaining("already corrected");
        assertThat(older).hasContent("older");
        assertThat(Sources.video(once).corrected()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap.mp4", "steps.mkv", "steps.avi"})
    void saysWhenTheOriginalIsCutShort(String name) throws Exception {
        Path in = Clips.copy(name, folder);
        byte[] whole = Files.readAllBytes(in);
        Files.write(in, Arrays.copyOf(whole, whole.length * 3 / 4));
        assertThat(correction
                        .correct(in, folder.resolve("out.mp4"), Progress.NONE)
                        .flaw()
                        .orElseThrow())
                .contains("cut short");
    }

    @Test
    void recordingKeepsTimesAndPlaysWhereverItIsCutOff() throws Exception {
        Source source = Sources.video(Clips.copy("gap.mp4", folder));
        Path file = folder.resolve("new/recording.mp4");
        Recorder recorder = Recorder.start(file, grey(source, 0), Optional.of(BARREL));
        for (int n = 1; n < 30; n++) {
            Thread.sleep(20);
            recorder.offer(grey(source, n));
        }
        recorder.stop();
        Recorder.Result result = recorder.ended().toCompletableFuture().join();

        assertThat(result.failure()).isEmpty();
        assertThat(result.frames() + result.skipped()).isEqualTo(30);
        assertThat(timeline(file))
                .hasSize(result.frames())
                .allSatisfy((millis, n) -> assertThat(millis).isEqualTo(100L * n));
        assertThat(Sources.video(file).corrected()).isTrue();
    }

    @Test
    void recordingThatIsNeverFinishedHoldsAllButItsLastHalfSecond() throws Exception {
        Source source = Sources.video(Clips.copy("gap.mp4", folder));
        Path file = folder.resolve("recording.mp4");
        try (Encoder encoder = Encoder.recording(file, Clips.SIZE, "")) {
            for (int n = 0; n < 30; n++) {
                encoder.write(grey(source, n).picture(), 100_000L * n);
            }
            assertThat(timeline(Files.copy(file, folder.resolve("at the crash.mp4"))))
                    .hasSizeBetween(25, 29);
        }
    }

    @Test
    void recordingThatCannotStartSaysWhy() throws Exception {
        Path clip = Clips.copy("gap.mp4", folder);
        Recorder recorder = Recorder.start(clip, grey(Sources.video(clip), 0), Optional.empty());
        assertThat(recorder.ended().toCompletableFuture().join().failure().orElseThrow())
                .contains("never replaces");
    }

    private static Frame grey(Source source, int n) {
        var picture = new Picture(Clips.SIZE);
        Arrays.fill(picture.pixels(), 0x010101 * Math.round((8 + 7 * n) * 255 / 219f));
        return new Frame(source, picture, 7 + n * 100_000_000L);
    }

    /** From each frame's time in milliseconds to the number that it shows. */
    private static Map<Long, Integer> timeline(Path file) throws UnusableInput {
        Map<Long, Integer> timeline = new TreeMap<>();
        try (Decoder decoder = Decoder.ofFile(file)) {
            while (decoder.advance()) {
                timeline.put(Math.round(decoder.micros() / 1e3), Clips.number(decoder.picture()));
            }
        }
        return timeline;
    }

    private static List<String> sound(Path file) {
        List<String> packets = new ArrayList<>();
        var input = new AVFormatContext(null);
        AVPacket packet = av_packet_alloc();
        avformat_open_input(input, new BytePointer("file:" + file, StandardCharsets.UTF_8), null, null);
        while (av_read_frame(input, packet) >= 0) {
            if (packet.stream_index() == 1) {
                byte[] bytes = new byte[packet.size()];
                packet.data().get(bytes);
                packets.add(packet.pts() + ": " + Arrays.hashCode(bytes));
            }
            av_packet_unref(packet);
        }
        av_packet_free(packet);
        avformat_close_input(input);
        return packets;
    }
}
