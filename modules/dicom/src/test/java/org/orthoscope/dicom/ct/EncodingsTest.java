package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Reads what DCMTK and OpenJPEG have encoded, whole and damaged. */
class EncodingsTest {
    private static final String JPEG_2000 = "1.2.840.10008.1.2.4.90";

    @TempDir
    Path folder;

    static Stream<String> encoders() {
        return Stream.of(
                "dcmconv +te -e",
                "dcmconv +ti -e",
                "dcmconv +ti --write-dataset",
                "dcmconv +tb",
                "dcmconv +td",
                "dcmcrle",
                "dcmcjpeg +e1",
                "dcmcjpeg +el +sv 6",
                "dcmcjpls");
    }

    @ParameterizedTest
    @MethodSource("encoders")
    void readsSignedAndUnsignedPixelsExactly(String encoder) throws Exception {
        SliceFile signed = new SliceFile(0).nested(2).pixels(SliceFile::pattern);
        SliceFile unsigned = new SliceFile(0)
                .bits(12, false)
                .text(0x0028_1052, "DS", "-1024")
                .pixels((x, y) -> SliceFile.pattern(x, y) + 1024);

        assertThat(read(encode(signed, encoder))).isEqualTo(expected());
        assertThat(read(encode(unsigned, encoder))).isEqualTo(expected());
    }

    @Test
    void readsSignedJpeg2000OfTwelveBitsInSeveralFragments() throws Exception {
        assertThat(read(jpeg2000(wavelet()))).isEqualTo(expected());
    }

    @Test
    void refusesACompressedPictureThatBreaksOff() throws IOException {
        Path file = jpeg2000(Arrays.copyOf(wavelet(), 300));

        assertThatThrownBy(() -> read(file)).hasMessage("is truncated");
    }

    @ParameterizedTest
    @MethodSource("encoders")
    void answersEveryMutationWithAVolumeOrAReason(String encoder) throws Exception {
        mutate(Files.readAllBytes(encode(new SliceFile(0).nested(2).pixels(SliceFile::pattern), encoder)));
    }

    @Test
    void answersEveryMutationOfJpeg2000WithAVolumeOrAReason() throws IOException {
        mutate(Files.readAllBytes(jpeg2000(wavelet())));
    }

    /** Any other exception fails the test. */
    private void mutate(byte[] whole) throws IOException {
        Path series = folder.resolve("series");
        new SliceFile(1).write(series.resolve("sound"));
        var random = new Random(Arrays.hashCode(Arrays.copyOfRange(whole, whole.length - 40, whole.length)));
        List<String> reasons = new ArrayList<>();
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(8) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
                int at = random.nextInt(bytes.length);
                Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), (byte)
                        (random.nextBoolean() ? -1 : random.nextInt()));
            }
            Files.write(series.resolve("mutant"), bytes);
            try {
                CtVolume volume = CtFolder.series(series, Progress.NONE)
                        .get(0)
                        .load(Progress.NONE)
                        .volume();
                assertThat(volume.slice(0)).hasSize(SliceFile.COLUMNS * SliceFile.ROWS);
            } catch (UnusableInput refusal) {
                reasons.add(refusal.getMessage());
            }
        }
        assertThat(reasons).hasSizeGreaterThan(15).allMatch(reason -> reason.contains("Export"));
    }

    /** The public files of one slice in fifteen syntaxes, where they are to hand. */
    @Test
    void readsOrRefusesByNameEachSyntaxOfARealSlice() throws Exception {
        Path data = Path.of("../../../shared/data/ct-encodings");
        assumeTrue(Files.isDirectory(data));
        short[] plain = read(data.resolve("CTImage.dcm_LittleEndianExplicitTransferSyntax_1.2.840.10008.1.2.1.dcm"));
        try (Stream<Path> files = Files.list(data)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".dcm")).toList()) {
                if (file.toString().matches(".*\\.4\\.5[0135]\\.dcm")) {
                    assertThatThrownBy(() -> read(file)).hasMessageMatching("has the transfer syntax JPEG \\w.*");
                } else {
                    short[] units = read(file);
                    boolean lossy = file.toString().matches(".*\\.4\\.[89]1\\.dcm");
                    assertThat(IntStream.range(0, plain.length)
                                    .map(i -> Math.abs(units[i] - plain[i]))
                                    .max()
                                    .orElseThrow())
                            .as(file.toString())
                            .isLessThanOrEqualTo(lossy ? 10 : 0);
                }
            }
        }
    }

    /** {@link SliceFile#pattern}, compressed by {@code opj_compress -F 24,16,1,12,s -n 3}. */
    private static byte[] wavelet() throws IOException {
        try (InputStream in = EncodingsTest.class.getResourceAsStream("pattern.j2k")) {
            return in.readAllBytes();
        }
    }

    private Path jpeg2000(byte[] stream) throws IOException {
        return new SliceFile(0).bits(12, true).fragments(JPEG_2000, stream).write(folder.resolve("wavelet"));
    }

    private Path encode(SliceFile slice, String encoder) throws IOException, InterruptedException {
        Path encoded = folder.resolve("encoded");
        List<String> command = new ArrayList<>(List.of(encoder.split(" ")));
        command.addAll(List.of(slice.write(folder.resolve("plain")).toString(), encoded.toString()));
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            if (System.getenv("CI") != null) {
                throw missing;
            }
            return abort("DCMTK is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
        return encoded;
    }

    private static short[] read(Path file) throws BadSlice, UnusableInput {
        return Slice.read(file, "").orElseThrow().hounsfield();
    }

    private static short[] expected() {
        short[] units = new short[SliceFile.COLUMNS * SliceFile.ROWS];
        for (int i = 0; i < units.length; i++) {
            units[i] = (short) SliceFile.pattern(i % SliceFile.COLUMNS, i / SliceFile.COLUMNS);
        }
        return units;
    }
}
