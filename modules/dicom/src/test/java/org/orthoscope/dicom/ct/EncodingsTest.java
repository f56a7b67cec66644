package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Elements;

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
                "dcmconv +te --write-dataset",
                "dcmconv +tb --write-dataset",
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

    /** A first pixel of 0 is 32768 from its prediction, and so is padding of -32768 beside a pixel of 0. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void readsDifferencesOfCategorySixteenWithEveryPredictor(int predictor) throws Exception {
        IntBinaryOperator stored = (x, y) -> x > 11 ? SliceFile.pattern(x, y) : (x / 2 + y / 3) % 2 * Short.MIN_VALUE;

        short[] units = read(encode(new SliceFile(0).pixels(stored), "dcmcjpeg +el +sv " + predictor));

        for (int i = 0; i < units.length; i++) {
            int value = stored.applyAsInt(i % SliceFile.COLUMNS, i / SliceFile.COLUMNS);
            assertThat((int) units[i]).isEqualTo(Math.max(CtVolume.AIR, value));
        }
    }

    /** DCMTK writes no restarts. The codes are 0 for category 0, 10 for category 1, and 110 for category 16. */
    @Test
    void startsThePredictionAgainAfterARestartMarker() throws BadFile {
        String head = "ffd8 ffc3000b100002000201011100 ffc40016 00 01010100000000000000000000000000 000110"
                + " ffdd00040002 ffda0008010100010000";
        // 110 101 is 0 and then one more; 0 100 is 32768 and then one less.
        byte[] data = HexFormat.of().parseHex((head + " d7 ffd0 4f ffd9").replace(" ", ""));

        assertThat(LosslessJpeg.decode(data, 2, 2)).containsExactly(0, 1, -32768, 32767);
    }

    /** From the prefix on, from the meta information on, and with the preamble but without the meta information. */
    @ParameterizedTest
    @CsvSource({"0, 128", "0, 132", "132, 160"})
    void readsAFileThatLacksAnyPartOfItsOpening(int from, int to) throws Exception {
        byte[] whole = new SliceFile(0).pixels(SliceFile::pattern).bytes();
        Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, from));
        Files.write(file, Arrays.copyOfRange(whole, to, whole.length), StandardOpenOption.APPEND);

        assertThat(read(file)).isEqualTo(expected());
    }

    @Test
    void readsExplicitElementsThatAreSaidToBeImplicit() throws Exception {
        SliceFile slice = new SliceFile(0).pixels(SliceFile::pattern).text(0x0002_0010, "UI", "1.2.840.10008.1.2");

        assertThat(read(slice.write(folder.resolve("misstated")))).isEqualTo(expected());
    }

    @Test
    void readsSignedJpeg2000OfTwelveBitsInSeveralFragments() throws Exception {
        assertThat(read(jpeg2000(wavelet()))).isEqualTo(expected());
    }

    /** OpenJPEG compressed {@link SliceFile#pattern} plus 1024. All but the first are left to FFmpeg. */
    @ParameterizedTest
    @CsvSource({"boxed.jp2, 0", "tiles.j2k, 0", "irreversible.j2k, 2", "lossy.j2k, 15"})
    void readsJpeg2000WithOtherOptions(String name, int tolerance) throws Exception {
        byte[] stream = resource(name);
        SliceFile slice = new SliceFile(0).bits(16, false).text(0x0028_1052, "DS", "-1024");

        short[] units = read(slice.fragments(JPEG_2000, stream).write(folder.resolve(name)));

        short[] expected = expected();
        assertThat(IntStream.range(0, expected.length).map(i -> Math.abs(units[i] - expected[i])))
                .allMatch(difference -> difference <= tolerance);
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
        return resource("pattern.j2k");
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = EncodingsTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private Path jpeg2000(byte[] stream) throws IOException {
        return new SliceFile(0).bits(12, true).fragments(JPEG_2000, stream).write(folder.resolve("wavelet"));
    }

    private Path encode(SliceFile slice, String encoder) throws IOException, InterruptedException {
        return Dcmtk.encode(slice, encoder, folder);
    }

    private static short[] read(Path file) throws BadFile, UnusableInput, IOException {
        Slice slice = Slice.read(Export.at(file), "").get(0);
        try (var in = new Elements(Files.newInputStream(file))) {
            return Pixels.hounsfield(slice, new Frames(in).next());
        }
    }

    private static short[] expected() {
        short[] units = new short[SliceFile.COLUMNS * SliceFile.ROWS];
        for (int i = 0; i < units.length; i++) {
            units[i] = (short) SliceFile.pattern(i % SliceFile.COLUMNS, i / SliceFile.COLUMNS);
        }
        return units;
    }
}
