package org.orthoscope.optics.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.optics.Examples;
import org.orthoscope.optics.FrameSize;

class PictureFilesTest {
    private static final Picture NOISE = Examples.noise(new FrameSize(64, 48));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "b.BMP", "with space.tif"})
    void keepsEveryPixelWhateverTheFileIsLaterCalled(String name) throws Exception {
        PictureFiles.write(NOISE, folder.resolve(name));

        assertThat(PictureFiles.read(Files.move(folder.resolve(name), folder.resolve("wrong.jpg")))
                        .pixels())
                .isEqualTo(NOISE.pixels());
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
    void readsGreyAsItsColourTwin(int type) throws Exception {
        BufferedImage grey = new BufferedImage(2, 2, type);
        grey.getRaster().setSample(0, 0, 0, type == BufferedImage.TYPE_BYTE_GRAY ? 0x40 : 0x4040);
        ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());

        assertThat(PictureFiles.read(folder.resolve("grey.png")).pixels()[0]).isEqualTo(0x404040);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.jpg", "a.bmp", "a.tif"})
    void refusesAFileThatIsCutShort(String name) throws Exception {
        Path file = folder.resolve(name);
        PictureFiles.write(NOISE, file);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3));

        assertThatThrownBy(() -> PictureFiles.read(file)).hasMessageContainingAll(name, "cut short");
    }

    @Test
    void namesAMissingEmptyOrForeignFile() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.png"));
        Path text = Files.writeString(folder.resolve("text.png"), "Not a picture");

        assertThatThrownBy(() -> PictureFiles.read(folder.resolve("none.png"))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> PictureFiles.read(empty)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> PictureFiles.read(text)).hasMessageContaining("is not a picture");
    }

    @Test
    void refusesAHugeHeaderBeforeDecoding() throws Exception {
        Path file = folder.resolve("huge.png");
        PictureFiles.write(NOISE, file);
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .putInt(16, 20_000)
                        .putInt(20, 5001)
                        .array());

        assertThatThrownBy(() -> PictureFiles.read(file)).hasMessageContainingAll("20000x5001", "100 megapixels");
    }

    @Test
    void ignoresExifOrientation() throws Exception {
        Path plain = folder.resolve("plain.jpg");
        PictureFiles.write(NOISE, plain);
        byte[] jpeg = Files.readAllBytes(plain);
        byte[] turnedRight = HexFormat.of()
                .parseHex(
                        "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");
        Path turned = Files.write(
                folder.resolve("turned.jpg"),
                ByteBuffer.allocate(jpeg.length + turnedRight.length)
                        .put(jpeg, 0, 2)
                        .put(turnedRight)
                        .put(jpeg, 2, jpeg.length - 2)
                        .array());

        assertThat(PictureFiles.read(turned).pixels())
                .isEqualTo(PictureFiles.read(plain).pixels());
    }
}
