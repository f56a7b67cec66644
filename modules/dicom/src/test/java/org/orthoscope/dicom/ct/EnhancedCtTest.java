package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;

class EnhancedCtTest {
    private static final int FRAMES = 6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dcmconv +te +e",
                "dcmconv +ti -e",
                "dcmconv +ti +e",
                "dcmconv +tb",
                "dcmconv +td",
                "dcmcrle",
                "dcmcjpeg +e1",
                "dcmcjpeg +e1 +fs 1 -ot",
                "dcmcjpls"
            })
    void takesEachFramesPlaceAndRescaleFromItsFunctionalGroups(String encoder) throws Exception {
        Path file = Dcmtk.encode(enhanced(1), encoder, folder);

        CtScan scan = series(file).get(0).load(Progress.NONE);

        assertThat(scan.warnings()).isEmpty();
        assertThat(scan.volume().sliceCount()).isEqualTo(FRAMES);
        for (int frame = 0; frame < FRAMES; frame++) {
            assertThat(scan.volume().at(new Vector3(9 * 0.5, 3 * 2, -frame)))
                    .isEqualTo(stored(9, 3 + frame * SliceFile.ROWS) + 100f * frame);
        }
    }

    @Test
    void partsThePhasesOfOneFile() throws Exception {
        List<CtSeries> series = series(enhanced(2).write(folder.resolve("ct")));

        assertThat(series)
                .extracting(CtSeries::description)
                .containsExactly("3 slices, 1.0 mm, phase 1", "3 slices, 1.0 mm, phase 2");
        assertThat(series.get(1).load(Progress.NONE).volume().at(new Vector3(0, 0, -1)))
                .isEqualTo(stored(0, 4 * SliceFile.ROWS) + 400f);
    }

    @Test
    void usesNoFrameOfAFileThatBreaksOff() throws Exception {
        byte[] whole = enhanced(1).bytes();
        Path file = Files.write(folder.resolve("ct"), Arrays.copyOf(whole, whole.length - 50));

        assertThatThrownBy(() -> series(file).get(0).load(Progress.NONE)).hasMessageContaining("ct is truncated");
    }

    @Test
    void refusesFramesThatHaveNoPositionOfTheirOwn() throws IOException {
        Path file = enhanced(1).text(0x0028_0008, "IS", "7").write(folder.resolve("ct"));

        assertThatThrownBy(() -> series(file)).hasMessageContaining("a position for each of its frames");
    }

    /** The frames run downwards. The file's own spacing and a private group's position are decoys. */
    private static SliceFile enhanced(int phases) {
        int each = FRAMES / phases;
        SliceFile measures = new SliceFile().text(0x0018_0050, "DS", "1").text(0x0028_0030, "DS", "2\\0.5");
        List<SliceFile> frames = IntStream.range(0, FRAMES)
                .mapToObj(frame -> new SliceFile()
                        .sequence(0x0020_9111, List.of(new SliceFile().put(0x0020_9128, "UL", 4, new byte[] {
                                    (byte) (1 + frame / each), 0, 0, 0
                                })))
                        .sequence(
                                0x0020_9113,
                                List.of(new SliceFile().text(0x0020_0032, "DS", "0\\0\\" + -(frame % each))))
                        .sequence(0x0028_9145, List.of(new SliceFile().text(0x0028_1052, "DS", "" + 100 * frame)))
                        .sequence(0x2005_140F, List.of(new SliceFile().text(0x0020_0032, "DS", "9\\9\\9"))))
                .toList();
        return new SliceFile(77)
                .text(0x0008_0016, "UI", "1.2.840.10008.5.1.4.1.1.2.1")
                .text(0x0028_0008, "IS", "" + FRAMES)
                .sequence(0x5200_9229, List.of(new SliceFile().sequence(0x0028_9110, List.of(measures))))
                .sequence(0x5200_9230, frames)
                .pixels(FRAMES, EnhancedCtTest::stored);
    }

    /** Too random to compress, so that a frame takes more than one fragment. */
    private static int stored(int x, int y) {
        return (x * 7919 + y * 104_729) * (x + y + 31) % 20_011 & 0x3FFF;
    }

    private static List<CtSeries> series(Path file) throws UnusableInput {
        return CtFolder.series(file, Progress.NONE);
    }
}
