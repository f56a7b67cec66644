package org.orthoscope.dicom.jpeg2000;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decodes {@link #picture} as OpenJPEG 2.5 has compressed it, with several sizes of block, layers and levels. */
class LosslessJpeg2000Test {
    private final LosslessJpeg2000 decoder = new LosslessJpeg2000();

    @ParameterizedTest
    @CsvSource({"plain, 141, 75", "layers-first, 71, 67", "resolutions-first, 71, 67", "no-levels, 67, 2"})
    void givesBackEverySample(String name, int width, int height) throws IOException {
        assertThat(decode(stream(name + ".j2k"), width, height).orElseThrow()).isEqualTo(picture(width, height));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles", "irreversible", "lossy"})
    void declinesWhatItCouldNotDecodeExactly(String name) throws IOException {
        assertThat(decode(stream("/org/orthoscope/dicom/ct/" + name + ".j2k"), 24, 16))
                .isEmpty();
    }

    @Test
    void declinesAnotherSizeAndEveryTruncation() throws IOException {
        byte[] whole = stream("layers-first.j2k");

        assertThat(decode(whole, 67, 71)).isEmpty();
        for (int length = 0; length < whole.length; length++) {
            assertThat(decode(Arrays.copyOf(whole, length), 71, 67)).isEmpty();
        }
    }

    /** The format has no checksum, so damage to the code itself may go unseen. Any exception fails the test. */
    @Test
    void answersEveryMutationWithAPictureOrNone() throws IOException {
        byte[] whole = stream("resolutions-first.j2k");
        var random = new Random(1);
        int declined = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(random.nextBoolean() ? 200 : bytes.length)] = (byte) random.nextInt();
            Optional<short[]> samples = decode(bytes, 71, 67);
            samples.ifPresent(some -> assertThat(some).hasSize(71 * 67));
            declined += samples.isEmpty() ? 1 : 0;
        }
        assertThat(declined).isGreaterThan(200);
        assertThat(decode(whole, 71, 67).orElseThrow()).isEqualTo(picture(71, 67));
    }

    /** Lone bright dots on black, a ramp, and a ramp with noise, which between them use every kind of pass. */
    private static short[] picture(int width, int height) {
        short[] samples = new short[width * height];
        for (int i = 0; i < samples.length; i++) {
            int x = i % width;
            int y = i / width;
            int dot = (x * 5 + y * 3) % 97 == 0 ? 0xFFFF : 0;
            int noise = y > height / 2 ? (x * x * 31 + y * y * y * 17 + x * y * 7) % 61 : 0;
            samples[i] = (short) (x < width / 3 ? dot : 1000 + 9 * x + 4 * y + noise);
        }
        return samples;
    }

    private Optional<short[]> decode(byte[] stream, int width, int height) {
        return decoder.decode(ByteBuffer.wrap(stream), width, height);
    }

    private static byte[] stream(String name) throws IOException {
        try (InputStream in = LosslessJpeg2000Test.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
