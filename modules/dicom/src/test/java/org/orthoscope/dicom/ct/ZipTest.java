package org.orthoscope.dicom.ct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;

class ZipTest {
    /** Where a directory entry keeps its flags and its size when unpacked (APPNOTE section 4.3.12). */
    private static final int FLAGS = 8;

    private static final int SIZE = 24;

    @TempDir
    Path folder;

    @Test
    void readsAZipInPlaceWhateverItsNameAndTheEncodingOfItsNames() throws Exception {
        CtScan scan = load(zip(4, 1));

        assertThat(scan.warnings()).isEmpty();
        assertThat(scan.volume().at(new Vector3(5, 5, 2.5))).isEqualTo(25);
        assertThat(folder.toFile().list()).containsExactly("export");
    }

    @Test
    void leavesOutASliceWhoseChecksumFails() throws Exception {
        byte[] zip = zip(4, 0);
        zip[lastIndexOf(zip, "PK\7\b") - 100] ^= 1;

        assertThat(load(zip).warnings()).singleElement().asString().endsWith("/3 is damaged.");
    }

    @Test
    void leavesOutAFileThatUnpacksToMoreThanItClaims() throws Exception {
        byte[] zip = zip(4, 0);
        littleEndian(zip).putInt(lastIndexOf(zip, "PK\1\2") + SIZE, 200);

        assertThat(load(zip).warnings()).singleElement().asString().endsWith("/3 is damaged.");
    }

    @Test
    void refusesAZipPastItsLimitsByItsDirectoryAlone() throws Exception {
        byte[] zip = zip(4, 0);
        littleEndian(zip).putInt(lastIndexOf(zip, "PK\1\2") + SIZE, 0xFFFF_FFF0);

        assertThatThrownBy(() -> load(zip)).hasMessageContaining("limit of 4 GB");
        assertThatThrownBy(() -> load(zip(2, Export.LIMIT_FILES))).hasMessageContaining("limit of 50000 files");
    }

    @Test
    void namesAPasswordOrABrokenDownload() throws Exception {
        byte[] zip = zip(4, 0);
        byte[] half = Arrays.copyOf(zip, zip.length / 2);
        zip[lastIndexOf(zip, "PK\1\2") + FLAGS] |= 1;

        assertThatThrownBy(() -> load(zip)).hasMessageContaining("password");
        assertThatThrownBy(() -> load(half)).hasMessageContaining("damaged or incomplete ZIP");
    }

    @Test
    void pointsToAZipThatLiesInTheFolder() throws Exception {
        Files.write(folder.resolve("ct.zip"), zip(4, 0));

        assertThatThrownBy(() -> CtFolder.series(folder, Progress.NONE)).hasMessageContaining("ct.zip is a ZIP");
    }

    /** Not compressed, so that a changed byte is a changed pixel. */
    private static byte[] zip(int slices, int strayFiles) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int i = 0; i < strayFiles; i++) {
                zip.putNextEntry(new ZipEntry("../viewer" + i));
                zip.write('x');
            }
            for (int z = 0; z < slices; z++) {
                zip.putNextEntry(new ZipEntry("Müller/" + z));
                zip.write(new SliceFile(z).bytes());
            }
        }
        return bytes.toByteArray();
    }

    private static int lastIndexOf(byte[] bytes, String signature) {
        return new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(signature);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private CtScan load(byte[] zip) throws IOException, UnusableInput {
        Path file = Files.write(folder.resolve("export"), zip);
        return CtFolder.series(file, Progress.NONE).get(0).load(Progress.NONE);
    }
}
