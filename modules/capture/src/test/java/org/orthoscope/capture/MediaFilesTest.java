package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.orthoscope.capture.Clips.assertTissueRed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

class MediaFilesTest {
    private static final int PIXELS = Clips.SIZE.pixelCount();

    @TempDir
    Path folder;

    private String manufacturer = "Recorder";
    private int planar;
    private int bits = 8;

    @Test
    void untaggedHdIsBt709AndHlgIsRefusedByName() throws Exception {
        try (StoredFrames frames =
                StoredFrames.of(Sources.video(Clips.copy("untagged-hd.mp4", folder)), Duration.ZERO)) {
            assertTissueRed(frames.picture());
        }
        assertThatThrownBy(() -> Sources.video(Clips.copy("hlg.mp4", folder))).hasMessageContaining("HLG");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void readsAnUncompressedDicomPicture(int configuration) throws Exception {
        planar = configuration;
        byte[] samples = new byte[3 * PIXELS];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (0xC85046 >> 16 - 8 * (planar == 0 ? i % 3 : i / PIXELS));
        }
        Path file = dicom(".1", "RGB", 1, samples);

        assertThat(MediaFiles.isVideo(file)).isFalse();
        assertThat(MediaFiles.readPicture(file).pixel(PIXELS - 1) & 0xFFFFFF).isEqualTo(0xC85046);
    }

    @Test
    void joinsTheFragmentsOfAJpegAndRefusesOneThatIsCutShort() throws Exception {
        byte[] jpeg = jpeg(0xC85046);
        byte[] start = Arrays.copyOf(jpeg, jpeg.length - 30);

        assertTissueRed(MediaFiles.readPicture(
                dicom(".4.50", "YBR_FULL_422", 1, start, Arrays.copyOfRange(jpeg, start.length, jpeg.length))));
        assertThatThrownBy(() -> MediaFiles.readPicture(dicom(".4.50", "YBR_FULL_422", 1, start)))
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps.mov", "steps.mts", "JPEG", "uncompressed"})
    void playsAndSeeksDicomVideo(String kind) throws Exception {
        List<byte[]> jpegs = new ArrayList<>();
        byte[] greys = new byte[30 * PIXELS];
        for (int n = 0; n < 30; n++) {
            int grey = Math.round((8 + 7 * n) * 255 / 219f);
            jpegs.add(jpeg(0x010101 * grey));
            Arrays.fill(greys, n * PIXELS, (n + 1) * PIXELS, (byte) grey);
        }
        Path file = switch (kind) {
            case "JPEG" -> dicom(".4.50", "YBR_FULL_422", 30, jpegs.toArray(byte[][]::new));
            case "uncompressed" -> dicom(".1", "MONOCHROME2", 30, greys);
            default -> dicom(".4.102", "YBR_PARTIAL_420", 30, Files.readAllBytes(Clips.copy(kind, folder)));
        };
        Source source = Sources.video(file);

        assertThat(MediaFiles.isVideo(file)).isTrue();
        assertThat(source.playback().orElseThrow().length().toMillis()).isBetween(2850L, 3150L);
        try (StoredFrames frames = StoredFrames.of(source, Duration.ofMillis(1750))) {
            List<Integer> numbers = new ArrayList<>();
            do {
                numbers.add(Clips.number(frames.picture()));
            } while (frames.advance());
            assertThat(numbers).hasSize(13).startsWith(17).endsWith(29);
            assertThat(frames.damaged()).isFalse();
        }
    }

    @Test
    void refusesWhatIsNoRawFrameOrCannotBeRead() throws IOException {
        assertRefused(dicom(".4.90", "YBR_RCT", 1, new byte[8]), "1.2.840.10008.1.2.4.90");
        assertRefused(dicom(".1", "PALETTE COLOR", 1, new byte[PIXELS]), "PALETTE COLOR");
        assertRefused(dicom(".1", "RGB", 1, new byte[PIXELS]), "damaged");
        Path cut = dicom(".1", "RGB", 1, new byte[3 * PIXELS]);
        assertRefused(Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 2000)), "truncated");
        manufacturer = "Orthoscope";
        assertRefused(dicom(".1", "RGB", 1, new byte[3 * PIXELS]), "no raw frame");
        manufacturer = "Scanner";
        bits = 16;
        assertRefused(dicom(".1", "MONOCHROME2", 1, new byte[2 * PIXELS]), "CT slice");
    }

    private static void assertRefused(Path file, String reason) {
        assertThatThrownBy(() -> MediaFiles.readPicture(file))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining(reason);
    }

    private static byte[] jpeg(int rgb) throws IOException {
        var picture = new Picture(Clips.SIZE);
        Arrays.fill(picture.pixels(), rgb);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(picture.asImage(), "jpeg", bytes);
        return Arrays.copyOf(bytes.toByteArray(), bytes.size() + bytes.size() % 2);
    }

    /** Named as on a disc, with no ending. */
    private Path dicom(String syntax, String colours, int frames, byte[]... fragments) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        out.position(128).put("DICM".getBytes(StandardCharsets.US_ASCII));
        text(out, 0x0002_0010, "UI", "1.2.840.10008.1.2" + syntax);
        text(out, 0x0008_0008, "CS", "DERIVED\\SECONDARY");
        text(out, 0x0008_0070, "LO", manufacturer);
        text(out, 0x0018_1063, "DS", "100");
        text(out, 0x0028_0004, "CS", colours);
        head(out, 0x0028_0006, "US", 2).putShort((short) planar);
        text(out, 0x0028_0008, "IS", String.valueOf(frames));
        head(out, 0x0028_0010, "US", 2).putShort((short) Clips.SIZE.height());
        head(out, 0x0028_0011, "US", 2).putShort((short) Clips.SIZE.width());
        head(out, 0x0028_0100, "US", 2).putShort((short) bits);
        head(out, 0x7FE0_0010, "OB", 0);
        if (syntax.equals(".1")) {
            out.putInt(fragments[0].length).put(fragments[0]);
        } else {
            out.putInt(-1).putInt(0xE000FFFE).putInt(0);
            Arrays.stream(fragments)
                    .forEach(
                            bytes -> out.putInt(0xE000FFFE).putInt(bytes.length).put(bytes));
            out.putInt(0xE0DDFFFE).putInt(0);
        }
        return Files.write(folder.resolve("IM: 1,2"), Arrays.copyOf(out.array(), out.position()));
    }

    private static void text(ByteBuffer out, int tag, String vr, String value) {
        byte[] bytes = (value + " ".repeat(value.length() % 2)).getBytes(StandardCharsets.US_ASCII);
        head(out, tag, vr, bytes.length).put(bytes);
    }

    private static ByteBuffer head(ByteBuffer out, int tag, String vr, int length) {
        return out.putInt(Integer.rotateLeft(tag, 16))
                .put(vr.getBytes(StandardCharsets.US_ASCII))
                .putShort((short) length);
    }
}
