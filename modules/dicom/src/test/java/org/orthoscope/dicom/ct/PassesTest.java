package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;

/** Which slices make one volume, and how the list tells the volumes apart. */
class PassesTest {
    private static final int ACQUISITION = 0x0020_0012;
    private static final int INSTANCE = 0x0020_0013;
    private static final int SERIES_UID = 0x0020_000E;
    private static final int SLICES = 12;

    @TempDir
    Path folder;

    private int written;

    /** Each marks a slice, given its count over both passes. */
    static Stream<Arguments> marksOfASecondPass() {
        Stream<BiConsumer<SliceFile, Integer>> marks = Stream.of(
                (file, i) -> file.text(ACQUISITION, "IS", "" + i / SLICES),
                (file, i) -> file.text(ACQUISITION, "IS", "" + i / 4),
                (file, i) -> file.text(ACQUISITION, "IS", "" + i),
                (file, i) -> file.text(0x0008_0032, "TM", "10" + (10 + i / SLICES) + (10 + i % SLICES)),
                (file, i) -> file.text(0x0020_0100, "IS", "" + i / SLICES),
                (file, i) -> file.text(0x0018_1210, "SH", i < SLICES ? "B30" : "B70"),
                (file, i) -> file.text(INSTANCE, "IS", "" + i));
        return marks.flatMap(mark -> Stream.of(0, 0.4, 0.5, -0.3).map(shiftMm -> Arguments.of(mark, shiftMm)));
    }

    @ParameterizedTest
    @MethodSource("marksOfASecondPass")
    void partsTwoBreathHoldsWhateverMarksThemAndWhereverTheirSlicesFall(
            BiConsumer<SliceFile, Integer> mark, double shiftMm) throws Exception {
        writeTwoPasses(mark, shiftMm);

        assertTwoPasses();
    }

    @Test
    void partsTwoBreathHoldsThatAreNumberedAlike() throws Exception {
        writeTwoPasses((file, i) -> file.text(INSTANCE, "IS", "" + i % SLICES), 0.5);

        assertTwoPasses();
    }

    @Test
    void refusesTwoBreathHoldsThatOnlyThePicturesTellApart() throws Exception {
        writeTwoPasses((file, i) -> {}, 0.5);

        assertThatThrownBy(this::onlyScan).hasMessageContaining("alternate between two scans");
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "5, 2", "5, 0.6", "2, 1"})
    void joinsSlabsThatShareASeam(int slabSlices, double sharedSlices) throws Exception {
        double stepMm = slabSlices - sharedSlices;
        for (int slab = 0; slab < 6; slab++) {
            for (int i = 0; i < slabSlices; i++) {
                double z = Math.round(10 * (slab * stepMm + i)) / 10.0;
                int noise = slab % 2;
                write(new SliceFile(z)
                        .pixels((x, y) -> (int) Math.round(10 * z) + (x == 0 ? noise : 0))
                        .text(ACQUISITION, "IS", "" + (slab + 7)));
            }
        }

        CtScan scan = onlyScan();

        for (double z = 0; z < 5 * stepMm + slabSlices - 1; z += 0.7) {
            assertThat((double) scan.volume().at(new Vector3(5, 5, z))).isBetween(10 * z - 1, 10 * z + 1);
        }
        assertThat(scan.warnings()).noneMatch(warning -> warning.contains("missing") && sharedSlices >= 1);
    }

    @Test
    void keepsOneSeriesWholeWhoseNumbersAreShuffledOrStartAgainInEachSlab() throws Exception {
        for (int z = 0; z < 24; z++) {
            write(new SliceFile(z).text(INSTANCE, "IS", "" + z * 7 % 24));
            write(new SliceFile(z).text(INSTANCE, "IS", "" + z % 4).text(SERIES_UID, "UI", "2.25.2"));
        }

        assertThat(series()).extracting(CtSeries::sliceCount).containsExactly(24, 24);
    }

    @Test
    void joinsSlicesThatEachHaveTheirOwnUidsButNeverAcrossPatientsOrDescriptions() throws Exception {
        for (int i = 0; i < 15; i++) {
            write(new SliceFile(i % 5)
                    .text(0x0020_000D, "UI", "2.25.10" + i)
                    .text(SERIES_UID, "UI", "2.25.20" + i)
                    .text(0x0010_0020, "LO", i < 10 ? "P-17" : "P-18")
                    .text(0x0008_103E, "LO", i < 5 ? "Lung" : "Soft"));
        }

        assertThat(series())
                .extracting(CtSeries::listing)
                .containsExactlyInAnyOrder("P-17: Lung, 5 slices", "P-17: Soft, 5 slices", "P-18: Soft, 5 slices");
        assertThat(series().get(0).load(Progress.NONE).warnings())
                .singleElement()
                .asString()
                .contains("a series of its own");
    }

    @Test
    void listsThePatientAndWhatTellsTwoLinesApart() throws Exception {
        writeTwoPasses(
                (file, i) -> file.text(0x0010_0010, "PN", "Doe^Jane^^")
                        .text(ACQUISITION, "IS", "" + (1 + i / SLICES))
                        .text(0x0008_0032, "TM", i < SLICES ? "101500.25" : "101620"),
                0);

        assertThat(series())
                .extracting(CtSeries::listing)
                .containsExactly(
                        "Doe, Jane (P-17): 12 slices, acquisition 1, at 10:15:00",
                        "Doe, Jane (P-17): 12 slices, acquisition 2, at 10:16:20");
    }

    @Test
    void tellsSeriesThatDifferInNothingButTheirUidsApartByAFile() throws Exception {
        writeTwoPasses((file, i) -> file.text(SERIES_UID, "UI", "2.25." + i / SLICES), 0);

        assertThat(series())
                .extracting(CtSeries::description)
                .containsExactly("12 slices, from f100", "12 slices, from f112");
    }

    /** The second pass is 500 HU brighter. */
    private void writeTwoPasses(BiConsumer<SliceFile, Integer> mark, double shiftMm) throws IOException {
        for (int i = 0; i < 2 * SLICES; i++) {
            int value = 500 * (i / SLICES) + i % SLICES;
            var file = new SliceFile(i % SLICES + (i < SLICES ? 0 : shiftMm)).pixels((x, y) -> value);
            mark.accept(file, i);
            write(file);
        }
    }

    private void assertTwoPasses() throws UnusableInput {
        List<CtSeries> series = series();
        assertThat(series).extracting(CtSeries::listing).hasSize(2).doesNotHaveDuplicates();
        for (int pass = 0; pass < 2; pass++) {
            CtScan scan = series.get(pass).load(Progress.NONE);
            assertThat(scan.warnings()).isEmpty();
            for (int k = 0; k < SLICES; k++) {
                assertThat(scan.volume().slice(k)).containsOnly(500 * pass + k);
            }
        }
    }

    private void write(SliceFile file) throws IOException {
        file.write(folder.resolve("f" + (100 + written++)));
    }

    private List<CtSeries> series() throws UnusableInput {
        return CtFolder.series(folder, Progress.NONE);
    }

    private CtScan onlyScan() throws UnusableInput {
        assertThat(series()).hasSize(1);
        return series().get(0).load(Progress.NONE);
    }
}
