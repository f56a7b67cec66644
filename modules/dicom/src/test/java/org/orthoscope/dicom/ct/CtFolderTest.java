package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.optics.Vector3;

class CtFolderTest {
    @TempDir
    Path folder;

    @Test
    void ordersSlicesByPositionWhateverTheirNamesAndStepsOverStrayFiles() throws Exception {
        new SliceFile(2).write(folder.resolve("A"));
        new SliceFile(0).nested(3).write(folder.resolve("deep/er/B.txt"));
        new SliceFile(1).write(folder.resolve("C"));
        new SliceFile(1).write(folder.resolve("copy of C"));
        new SliceFile(3).text(0x0008_0008, "CS", "ORIGINAL\\PRIMARY\\LOCALIZER").write(folder.resolve("scout"));
        new SliceFile(4).text(0x0008_0060, "CS", "MR").write(folder.resolve("mr"));
        Files.writeString(folder.resolve("README.dcm"), "Open the viewer. ".repeat(20));

        CtScan scan = load();

        assertThat(scan.warnings()).isEmpty();
        assertThat(scan.series().patientId()).contains("P-17");
        assertThat(scan.series().simulated()).isFalse();
        assertThat(scan.volume().sliceCount()).isEqualTo(3);
        assertThat(scan.volume().at(new Vector3(5, 5, 1.5))).isEqualTo(15);
    }

    @Test
    void honoursOrientationUnequalPixelsTiltAndRescale() throws Exception {
        for (int k = 0; k < 4; k++) {
            int slice = k;
            // Sagittal slices that shift by 0.5 mm each, with rows 2 mm apart and columns 0.5 mm apart.
            new SliceFile(0)
                    .text(0x0020_0037, "DS", "0\\1\\0\\0\\0\\-1")
                    .text(0x0020_0032, "DS", (10 + k) + "\\" + 0.5 * k + "\\40")
                    .text(0x0028_0030, "DS", "2\\0.5")
                    .text(0x0028_1052, "DS", "-1000")
                    .text(0x0028_1053, "DS", "2")
                    .pixels((x, y) -> 100 * slice + 20 * y + x)
                    .write(folder.resolve("s" + k));
        }

        float atSlice2Row3Column8 = load().volume().at(new Vector3(12, 1 + 8 * 0.5, 40 - 3 * 2));

        assertThat(atSlice2Row3Column8).isCloseTo(2 * 268 - 1000, within(0.01f));
    }

    @Test
    void keepsUnequallySpacedSlicesInTheirPlaces() throws Exception {
        writeSlices(0, 1, 2, 3, 4, 5, 7.5, 10, 12.5);

        CtScan scan = load();

        for (double z = 0; z < 12.5; z += 0.7) {
            assertThat(scan.volume().at(new Vector3(3, 3, z))).isCloseTo((float) (10 * z), within(0.6f));
        }
        assertThat(scan.warnings()).singleElement().asString().contains("thick (2.5 mm)");
    }

    @Test
    void namesAMissingSliceByItsNeighbours() throws Exception {
        writeSlices(0, 1, 2, 4, 5, 6);

        assertThat(load().warnings()).singleElement().asString().contains("missing between z2.0 and z4.0");
    }

    @Test
    void namesATruncatedSliceWhereverItBreaksOff() throws Exception {
        writeSlices(0, 1, 2);
        Path last = new SliceFile(3).write(folder.resolve("last"));
        byte[] whole = Files.readAllBytes(last);
        for (int length = 0; length < whole.length; length += length < 500 ? 1 : 97) {
            Files.write(last, Arrays.copyOf(whole, length));

            CtScan scan = load();

            assertThat(scan.volume().sliceCount()).isEqualTo(3);
            assertThat(scan.warnings())
                    .as("cut at %d", length)
                    .singleElement()
                    .asString()
                    .contains("last is");
        }
    }

    @Test
    void refusesAGapThatIsTooWideToBridge() throws IOException {
        writeSlices(0, 1, 2, 14, 15);

        assertThatThrownBy(this::load).hasMessageContainingAll("z2.0 and z14.0", "12.0 mm");
    }

    @Test
    void keepsSeriesPatientsAndPhasesApart() throws Exception {
        writeSlices(0, 1, 2, 3);
        for (int z = 0; z < 3; z++) {
            new SliceFile(z).text(0x0020_000E, "UI", "2.25.2").write(folder.resolve("other" + z));
        }
        for (int z = 0; z < 2; z++) {
            new SliceFile(z).text(0x0020_0012, "IS", "2").write(folder.resolve("breathing out" + z));
            new SliceFile(z + 4).text(0x0010_0020, "LO", "P-18").write(folder.resolve("someone else" + z));
        }

        assertThat(CtFolder.series(folder, Progress.NONE))
                .extracting(CtSeries::sliceCount)
                .containsExactly(4, 3, 2, 2);
    }

    @Test
    void refusesTwoDifferentPicturesOfOnePlace() throws IOException {
        writeSlices(0, 1);
        new SliceFile(1).pixels(SliceFile::pattern).write(folder.resolve("again"));

        assertThatThrownBy(this::load).hasMessageContainingAll("again", "z1.0", "same place");
    }

    @Test
    void saysWhyNoFileCouldBeUsed() throws IOException {
        new SliceFile(0).text(0x0002_0010, "UI", "1.2.840.10008.1.2.4.51").write(folder.resolve("a"));
        new SliceFile(1).text(0x0028_0008, "IS", "200").write(folder.resolve("b"));
        new SliceFile(2).number(0x0028_0010, 60_000).write(folder.resolve("c"));
        new SliceFile(3).nested(17).write(folder.resolve("d"));
        new SliceFile(4).put(0x0029_1010, "OB", Integer.MAX_VALUE, new byte[2]).write(folder.resolve("e"));
        new SliceFile(5).text(0x0028_0030, "DS", "0,7\\0,7").write(folder.resolve("f"));

        assertThatThrownBy(this::load)
                .hasMessageContainingAll(
                        "a has the transfer syntax JPEG Extended",
                        "b does not give a position for each of its frames",
                        "c has 24x60000 pixels",
                        "d nests sequences deeper than the limit of 16",
                        "e is damaged, or holds more than the limit of 32 MB",
                        "f has no valid pixel spacing (0028,0030)");
    }

    @Test
    void refusesTooManyVoxelsBeforeReadingAny() throws IOException {
        for (int z = 0; z < 126; z++) {
            new SliceFile(z).number(0x0028_0010, 2048).number(0x0028_0011, 2048).write(folder.resolve("z" + z));
        }

        assertThatThrownBy(this::load).hasMessageContaining("2000 slices of 512x512");
    }

    @Test
    void stopsWhenCancelled() throws Exception {
        writeSlices(0, 1);
        CtSeries series = CtFolder.series(folder, Progress.NONE).get(0);

        assertThatThrownBy(() -> series.load((activity, fraction) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void readsBackASyntheticCtAsSimulated() throws Exception {
        var grid = new CtVolume.Grid(
                3, 2, new Vector3(-5, 6, 7), new Vector3(0.5, 0, 0), new Vector3(0, 0.75, 0), new Vector3(0, 0, 1), 1);
        short[] upper = {-1000, -1, 0, 1, 2, 3000};
        new SyntheticCt("Cube", new CtVolume(grid, new short[][] {new short[6], upper})).write(folder, Progress.NONE);

        CtScan scan = load();

        assertThat(scan.series().simulated()).isTrue();
        assertThat(scan.volume().grid()).isEqualTo(grid);
        assertThat(scan.volume().slice(1)).isEqualTo(upper);
    }

    private void writeSlices(double... levelsMm) throws IOException {
        for (double z : levelsMm) {
            new SliceFile(z).write(folder.resolve("z" + z));
        }
    }

    private CtScan load() throws UnusableInput {
        List<CtSeries> series = CtFolder.series(folder, Progress.NONE);
        assertThat(series).hasSize(1);
        return series.get(0).load(Progress.NONE);
    }
}
